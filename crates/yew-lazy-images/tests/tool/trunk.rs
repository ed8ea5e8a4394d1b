use crate::app::{App, MODULE, Outcome, TOOL};

fn as_hook(app: &App, public_url: &str, flags: &[&str]) {
    let mut command = app.command(TOOL);
    command.env("TRUNK_STAGING_DIR", app.path("dist/.stage")).env("TRUNK_PUBLIC_URL", public_url);
    Outcome::of(command.arg("photos").args(flags)).exited(0);
}

fn folder_url(app: &App) -> String {
    app.text(MODULE).split('"').nth(1).unwrap().into()
}

#[test]
fn a_hook_writes_to_the_staging_folder_under_the_public_url() {
    let app = App::with_heron();
    for (public_url, expected) in [
        ("/", "/images/"),
        ("/shop/", "/shop/images/"),
        ("/shop", "/shop/images/"),
        ("./", "./images/"),
        ("", "./images/"),
        ("https://example.com/my shop/", "https://example.com/my%20shop/images/"),
    ] {
        as_hook(&app, public_url, &[]);
        assert_eq!(folder_url(&app), expected);
    }
    assert_eq!(app.files_in("dist/.stage/images").len(), 2);
    assert!(!app.path("dist/images").exists());
}

#[test]
fn the_url_follows_the_output_folder() {
    let app = App::with_heron();
    for (out, expected) in [
        ("dist/.stage/media/photos #1", "/shop/media/photos%20%231/"),
        ("dist/.stage", "/shop/"),
        ("assets/made/", "/shop/made/"),
    ] {
        as_hook(&app, "/shop/", &["--out", out]);
        assert_eq!(folder_url(&app), expected);
        let made = std::fs::read_dir(app.path(out)).unwrap().flatten();
        assert_eq!(made.filter(|it| it.file_name().to_string_lossy().starts_with("heron-")).count(), 2);
    }
}

#[test]
fn a_given_url_wins() {
    let app = App::with_heron();
    as_hook(&app, "/shop/", &["--url", "https://example.com/p"]);
    assert_eq!(folder_url(&app), "https://example.com/p/");
}

#[test]
fn the_cache_lies_in_cargos_target_folder() {
    let app = App::with_heron();
    Outcome::of(app.command(TOOL).arg("photos").env("CARGO_TARGET_DIR", "built")).exited(0);
    assert!(app.files_in("built/yew-lazy-images").keys().any(|name| name.ends_with(".pictures")));
    assert!(!app.path("target").exists());
}
