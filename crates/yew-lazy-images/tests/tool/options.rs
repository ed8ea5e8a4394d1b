use crate::app::{App, MODULE, OUT, Outcome, TOOL, assert_contains};

#[test]
fn widths_are_read_as_people_type_them() {
    let app = App::with_heron();
    app.make(&["--widths", "16,32"]);
    let module = app.text(MODULE);
    assert_contains(&module, "&[16, 32]");
    for widths in ["16, 32", "16 32", " 32,16,32, ", "16;32", "16w, 32w", "16px,32PX", "16\u{a0}32\r\n"] {
        app.make(&["--widths", widths]).says("1 from the cache");
        assert_eq!(app.text(MODULE), module, "{widths:?}");
    }
}

#[test]
fn a_bad_option_is_named_and_nothing_is_written() {
    let app = App::with_heron();
    for (flags, code, message) in [
        (["--widths", "400,wide"], 2, r#""wide" is no width in pixels; write them as 400,800,1200"#),
        (["--widths", "1.5"], 2, r#""1.5" is no width in pixels"#),
        (["--widths", "400-800"], 2, r#""400-800" is no width in pixels"#),
        (["--widths", ","], 1, "there are no widths"),
        (["--widths", "0,400"], 1, "the width 0 is not from 1 to 16383"),
        (["--widths", "16384"], 1, "the width 16384 is not from 1 to 16383"),
        (["--quality", "0"], 1, "the quality 0 is not from 1 to 100"),
        (["--quality", "101"], 1, "the quality 101 is not from 1 to 100"),
        (["--quality", "0.8"], 2, "invalid value '0.8' for '--quality"),
        (["--module", "src"], 1, "src: the module must be a .rs file"),
        (["--preload-sizes", "50vw"], 2, "--preload <PHOTO>"),
        (["--width", "400"], 2, "a similar argument exists: '--widths'"),
    ] {
        app.run(&flags).exited(code).says(message);
        assert_eq!(std::fs::read_dir(app.path("")).unwrap().count(), 1, "{flags:?}");
    }
}

#[test]
fn a_folder_that_cannot_be_used_is_named() {
    let app = App::with_heron();
    for photos in ["pictures", "photos/heron.png"] {
        Outcome::of(app.command(TOOL).arg(photos)).exited(1).says(&format!("{photos}: cannot be used as a folder"));
    }
    for flag in ["--out", "--cache"] {
        app.run(&[flag, "photos/heron.png"]).exited(1).says("photos/heron.png: cannot be used as a folder");
    }
    app.run(&["--out", "./photos/"]).exited(1).says("is the folder of photos; the pictures need another");
    assert_eq!(app.files_in("photos").len(), 1);
}

#[test]
fn each_path_can_be_given() {
    let app = App::with_heron();
    app.make(&["--out", "site/media", "--module", "pictures.rs", "--cache", "kept/work"]);
    assert_eq!(app.files_in("site/media").len(), 2);
    assert_contains(&app.text("pictures.rs"), r#""/media/""#);
    assert!(app.files_in("kept/work").keys().any(|name| name.ends_with(".pictures")));
    assert!([OUT, MODULE, "target"].iter().all(|path| !app.path(path).exists()));
}

#[test]
fn the_help_states_the_librarys_defaults() {
    let help = App::new().command(TOOL).arg("--help").output().unwrap().stdout;
    let (help, options) = (String::from_utf8(help).unwrap(), yew_lazy_images::Options::new("photos"));
    let widths = options.widths.iter().map(u32::to_string).collect::<Vec<_>>().join(",");
    for default in [widths, options.quality.to_string(), options.max_megapixels.to_string(), options.preload_sizes] {
        assert_contains(&help, &format!("[default: {default}]"));
    }
}
