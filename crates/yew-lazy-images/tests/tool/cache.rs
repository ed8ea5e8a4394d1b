use std::fs;
use std::path::PathBuf;

use crate::app::{App, CACHE, DAY, MODULE, OUT, assert_contains, backdate};
use crate::pictures::{card, fixture, png, ripples};

const MADE: &str = "1 made, 0 from the cache";
const CACHED: &str = "0 made, 1 from the cache";

fn entries(app: &App) -> Vec<PathBuf> {
    let names = app.files_in(CACHE).into_keys().filter(|name| name.ends_with(".pictures"));
    names.map(|name| app.path(CACHE).join(name)).collect()
}

#[test]
fn an_emptied_output_folder_is_filled_from_the_cache() {
    let app = App::with_heron();
    app.make(&[]).says(MADE);
    let files = app.files_in(OUT);
    fs::remove_dir_all(app.path(OUT)).unwrap();
    app.make(&[]).says(CACHED);
    assert_eq!(app.files_in(OUT), files);
}

#[test]
fn the_key_is_the_content_and_not_the_name_or_the_time() {
    let app = App::with_heron();
    app.make(&[]);
    let egret = app.path("photos/egret.png");
    fs::rename(app.path("photos/heron.png"), &egret).unwrap();
    backdate(&egret, DAY);
    app.make(&[]).says(CACHED);

    let (name, time) = (app.name("egret-48.webp"), fs::metadata(&egret).unwrap().modified().unwrap());
    app.add("egret.png", png(ripples(48, 32)));
    fs::File::options().write(true).open(&egret).unwrap().set_modified(time).unwrap();
    app.make(&[]).says(MADE);
    assert_ne!(app.name("egret-48.webp"), name);
}

#[test]
fn other_settings_give_other_names_and_leave_the_first_in_the_cache() {
    let app = App::with_heron();
    app.make(&[]);
    let name = app.name("heron-48.webp");
    for flags in [["--quality", "70"], ["--widths", "24,48"]] {
        app.make(&flags).says(MADE);
        assert_ne!(app.name("heron-48.webp"), name);
    }
    app.make(&["--url", "/elsewhere"]).says(CACHED);
    assert_eq!(app.name("heron-48.webp"), name);
}

#[test]
fn the_cache_serves_another_app_at_another_path() {
    let (first, second) = (App::with_heron(), App::with_heron());
    first.make(&[]);
    fs::rename(first.path(CACHE), second.path("restored")).unwrap();
    second.make(&["--cache", "restored"]).says(CACHED);
    assert_eq!(second.files_in(OUT), first.files_in(OUT));
}

#[test]
fn a_damaged_entry_is_made_again() {
    let app = App::with_heron();
    app.make(&[]);
    let (files, entry) = (app.files_in(OUT), entries(&app).remove(0));
    let whole = fs::read(&entry).unwrap();
    let mut flipped = whole.clone();
    flipped[whole.len() - 10] ^= 1;
    for damaged in [&flipped[..], &whole[..whole.len() - 1], &whole[..30], b""] {
        fs::write(&entry, damaged).unwrap();
        app.make(&[]).says(MADE);
        assert_eq!(app.files_in(OUT), files);
        assert_eq!(fs::read(&entry).unwrap(), whole);
    }
}

/// The fixture is the entry of a red picture of 8 by 4 pixels, as version 0.1.0 wrote it.
#[test]
fn an_entry_of_format_1_still_opens() {
    let app = App::with_heron();
    app.make(&[]);
    fs::write(entries(&app).remove(0), fixture("format-1.pictures")).unwrap();
    app.make(&[]).says(CACHED);
    assert_eq!(app.made(), ["heron-8.jpg", "heron-8.webp"]);
    assert!(app.pixels("heron-8.webp").pixels().all(|pixel| pixel[0] > 245 && pixel[1] < 10));
    assert_contains(&app.text(MODULE), "8 by 4 pixels");
}

#[test]
fn only_our_entries_that_went_unused_for_a_month_are_removed() {
    let app = App::with_heron();
    app.make(&[]);
    let used = entries(&app).remove(0);
    let [old, recent, foreign] = ["old", "recent", "foreign"].map(|it| app.path(CACHE).join(format!("{it}.pictures")));
    fs::copy(&used, &old).unwrap();
    fs::copy(&used, &recent).unwrap();
    fs::write(&foreign, png(card())).unwrap();
    for (file, days) in [(&used, 31), (&old, 31), (&recent, 29), (&foreign, 31)] {
        backdate(file, DAY * days);
    }
    app.make(&[]).says(CACHED);
    assert_eq!([used, old, recent, foreign].map(|file| file.exists()), [true, false, true, true]);
}

#[test]
fn two_runs_at_once_share_the_work() {
    let app = App::with("pond.png", png(ripples(96, 64)));
    let logs =
        std::thread::scope(|scope| [(); 2].map(|()| scope.spawn(|| app.make(&[]))).map(|it| it.join().unwrap().log));
    assert_contains(&logs.concat(), MADE);
    assert_contains(&logs.concat(), CACHED);
}
