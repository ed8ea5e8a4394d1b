use crate::app::{App, MODULE, assert_contains};
use crate::pictures::{COLORS, assert_quarters, card, jpeg, png};

#[test]
fn names_become_constants_and_plain_file_names() {
    let cases = [
        ("IMG_0042.JPG", "IMG_0042", "img-0042"),
        ("Summer day (2).Jpeg", "SUMMER_DAY_2", "summer-day-2"),
        ("Héron gris.jpg", "HERON_GRIS", "heron-gris"),
        ("birds/by the sea/gull.v2.jpg", "BIRDS_BY_THE_SEA_GULL_V2", "birds-by-the-sea-gull-v2"),
        ("2024-05-01.jfif", "_2024_05_01", "2024-05-01"),
        ("Цапля.jpg", "TSAPLIA", "tsaplia"),
    ];
    let app = App::new();
    cases.iter().for_each(|(path, ..)| app.add(path, jpeg(card())));
    app.make(&[]);
    for (path, constant, slug) in cases {
        assert_contains(&app.text(MODULE), &format!("({path:?}, {constant}),"));
        assert_quarters(&app.pixels(&format!("{slug}-48.webp")), COLORS, path);
    }
}

#[test]
fn an_accent_that_is_stored_apart_gives_the_same_module() {
    let [composed, apart] = ["H\u{e9}ron.png", "He\u{301}ron.png"].map(|name| {
        let app = App::with(name, png(card()));
        app.make(&[]);
        app.text(MODULE)
    });
    assert_eq!(composed, apart);
}

#[test]
fn a_long_path_still_fits_a_file_name() {
    let word = "x".repeat(150);
    let app = App::with(&format!("{word}/{word}.png"), png(card()));
    app.make(&[]);
    assert_eq!(app.made()[0], format!("{}-48.jpg", &word[..100]));
}

#[test]
fn the_content_decides_the_format() {
    let app = App::with("heron.jpg", png(card()));
    app.make(&[]);
    assert_quarters(&app.pixels("heron-48.jpg"), COLORS, "heron");
}

#[test]
fn a_video_after_the_end_of_a_jpeg_is_ignored() {
    let app = App::with("motion.jpg", [&jpeg(card())[..], b"\0\0\0\x18ftypmp42", &[0xff; 64]].concat());
    app.make(&[]);
    assert_quarters(&app.pixels("motion-48.jpg"), COLORS, "motion");
}

#[test]
fn notes_and_hidden_files_are_passed_over() {
    let app = App::with_heron();
    for name in ["credits.txt", "heron.png.xmp", "Thumbs.db", ".DS_Store", "._heron.png", ".trash/old.jpg"] {
        app.add(name, "no picture");
    }
    app.make(&[]).says("1 made, 0 from the cache, 0 failed");
}

#[test]
fn an_output_folder_among_the_photos_is_not_read() {
    let app = App::with_heron();
    app.make(&["--out", "photos/made"]);
    app.make(&["--out", "photos/made"]).says("0 made, 1 from the cache, 0 failed");
}

#[test]
fn an_empty_folder_gives_an_empty_module() {
    let app = App::new();
    app.make(&[]).says("found no photo in photos");
    assert_contains(&app.text(MODULE), "&[\n    ]");
}

#[cfg(unix)]
#[test]
fn links_are_followed_and_a_broken_one_is_named_unless_it_is_hidden() {
    let app = App::new();
    app.write("elsewhere/heron.png", png(card()));
    for (target, link) in [("../elsewhere", "birds"), ("nowhere", "lost.jpg"), ("nowhere", ".#notes"), (".", "again")] {
        std::os::unix::fs::symlink(target, app.path("photos").join(link)).unwrap();
    }
    app.run(&[])
        .exited(1)
        .says("photos/lost.jpg: cannot be read")
        .says("photos/again: cannot be read: it links to a folder that holds it")
        .says("1 made, 0 from the cache, 2 failed");
    assert_eq!(app.made(), ["birds-heron-48.jpg", "birds-heron-48.webp"]);
}
