use std::fs;
use std::path::PathBuf;
use std::time::SystemTime;

use walkdir::WalkDir;

use crate::app::{App, DAY, MODULE, OUT, Outcome, TOOL, assert_contains, backdate};
use crate::pictures::{card, fixture, jpeg, png, ripples};

fn with_several_photos() -> App {
    let app = App::with_heron();
    app.add("pond.jpg", jpeg(ripples(96, 64)));
    app.add("waves/animated.gif", fixture("animated.gif"));
    app
}

/// Of every file and folder.
fn times(app: &App) -> Vec<(PathBuf, SystemTime)> {
    let entries = WalkDir::new(app.path("")).sort_by_file_name().into_iter().map(Result::unwrap);
    entries.map(|it| (it.path().to_owned(), it.metadata().unwrap().modified().unwrap())).collect()
}

#[test]
fn a_second_run_writes_nothing() {
    let (app, flags) = (with_several_photos(), ["--preload", "heron.png"]);
    app.make(&flags);
    // So that a write within the same tick of the clock would show.
    times(&app).iter().filter(|(path, _)| path.is_file()).for_each(|(file, _)| backdate(file, DAY / 24));
    let before = times(&app);
    app.make(&flags).says("0 made, 3 from the cache");
    assert_eq!(times(&app), before);
}

#[test]
fn the_same_photos_give_the_same_bytes_on_any_number_of_threads() {
    let [one, many] = ["1", "5"].map(|threads| {
        let app = with_several_photos();
        Outcome::of(app.command(TOOL).args(["photos", "--widths", "20,40,80"]).env("RAYON_NUM_THREADS", threads))
            .exited(0);
        (app.files_in(OUT), app.text(MODULE))
    });
    assert!(one == many);
}

#[test]
fn the_files_of_a_changed_or_removed_photo_go() {
    let app = with_several_photos();
    app.make(&[]);
    app.add("pond.jpg", jpeg(card()));
    fs::remove_file(app.path("photos/heron.png")).unwrap();
    app.make(&[]);
    assert_eq!(app.made(), ["pond-48.jpg", "pond-48.webp", "waves-animated.gif"]);
    assert!(!app.text(MODULE).contains("HERON"));
}

#[test]
fn foreign_and_edited_files_stay() {
    let app = App::with_heron();
    app.make(&[]);
    let kept = [app.name("heron-48.jpg"), "heron-0123456789-48.webp".into(), "robots.txt".into()];
    kept.iter().for_each(|name| app.write(&format!("{OUT}/{name}"), "mine"));
    fs::remove_file(app.path("photos/heron.png")).unwrap();
    app.make(&[]);
    assert_eq!(app.files_in(OUT), kept.map(|name| (name, b"mine".to_vec())).into());
}

#[test]
fn two_modules_can_share_an_output_folder() {
    let app = App::with_heron();
    app.write("icons/star.png", png(card()));
    app.make(&[]);
    Outcome::of(app.command(TOOL).args(["icons", "--module", "src/icons.rs"])).exited(0);
    app.make(&[]);
    assert_eq!(app.made(), ["heron-48.jpg", "heron-48.webp", "star-48.jpg", "star-48.webp"]);
}

#[test]
fn a_module_that_someone_wrote_is_refused_and_an_empty_one_is_filled() {
    let app = App::with_heron();
    app.write(MODULE, "pub fn mine() {}\n");
    app.run(&[]).exited(1).says("src/images.rs: is not a file that this tool wrote, so it stays");
    assert_eq!(app.text(MODULE), "pub fn mine() {}\n");
    assert!(!app.path(OUT).exists());

    app.write(MODULE, "\n");
    app.make(&[]);
    assert_contains(&app.text(MODULE), "HERON");
}

#[cfg(unix)]
mod unix {
    use std::os::unix::fs::PermissionsExt;

    use super::*;
    use crate::app::CACHE;

    fn run_after(app: &App, setting: &str) -> Outcome {
        Outcome::of(app.command("sh").args(["-c", &format!("{setting}; exec \"$0\" photos"), TOOL]))
    }

    #[test]
    fn a_web_server_can_read_the_files() {
        let app = App::with_heron();
        run_after(&app, "umask 022").exited(0);
        let file = app.path(OUT).join(app.name("heron-48.webp"));
        assert_eq!(fs::metadata(file).unwrap().permissions().mode() & 0o777, 0o644);
    }

    /// A limit on the size of files has the system kill the tool in the middle of a write.
    #[test]
    fn a_run_that_is_killed_leaves_no_half_file_and_the_next_completes() {
        let [whole, app] = [(); 2].map(|()| App::with("pond.png", png(ripples(160, 120))));
        whole.make(&[]);
        // First while it fills the cache, and then while it copies from there.
        for folder in [CACHE, OUT] {
            assert_eq!(run_after(&app, "ulimit -c 0; ulimit -f 1").code, None);
            let (unfinished, named): (Vec<_>, _) =
                app.files_in(folder).into_iter().partition(|it| it.0.starts_with('.'));
            assert_eq!(unfinished.len(), 1, "{folder}");
            for (name, content) in named.iter().filter(|(name, _)| !name.starts_with("written-")) {
                assert!(whole.files_in(folder).get(name) == Some(content), "{name}");
            }

            app.make(&[]);
            assert!(app.files_in(OUT) == whole.files_in(OUT));
            assert_eq!(app.text(MODULE), whole.text(MODULE));
            assert!(!app.files_in(CACHE).keys().any(|name| name.starts_with('.')));
            fs::remove_dir_all(app.path(OUT)).unwrap();
        }
    }
}
