use crate::app::{App, MODULE, assert_contains};
use crate::pictures::{card, fixture, png};

const LINKS: &str = "src/images.html";
const START: &str = r#"<link rel="preload" as="image" fetchpriority="high""#;

fn links(app: &App) -> Vec<String> {
    app.text(LINKS).lines().skip(1).map(Into::into).collect()
}

#[test]
fn a_link_offers_each_width_of_the_best_format() {
    let app = App::with_heron();
    app.add("egret.png", png(card()));
    app.make(&["--widths", "24,48", "--preload", "heron.png"]);
    let [small, large] = ["heron-24.webp", "heron-48.webp"].map(|short| app.name(short));
    let files = format!(r#"imagesrcset="/images/{small} 24w, /images/{large} 48w" imagesizes="100vw""#);
    assert_eq!(links(&app), [format!(r#"{START} type="image/webp" {files}>"#)]);
    assert_eq!(app.text(MODULE).matches(r#".preloaded("100vw")"#).count(), 1);
}

#[test]
fn a_file_that_passes_through_has_a_plain_link() {
    let app = App::with("wave.gif", fixture("animated.gif"));
    app.make(&["--preload", "wave.gif"]);
    assert_eq!(links(&app), [format!(r#"{START} href="/images/{}">"#, app.name("wave.gif"))]);
}

#[test]
fn the_photo_is_found_as_people_type_it() {
    let app = App::with("birds/H\u{e9}ron.png", png(card()));
    for path in ["birds/Héron.png", "./photos/birds/Héron.png", "photos\\birds\\Héron.png", "birds/He\u{301}ron.png"]
    {
        app.make(&["--preload", path]);
        assert_eq!(links(&app).len(), 1, "{path}");
    }
}

#[test]
fn an_unknown_photo_is_an_error_and_the_others_get_their_links() {
    let app = App::with_heron();
    let outcome = app.run(&["--preload", "egret.png", "--preload", "heron.png"]);
    outcome.exited(1).says(r#"photos: has no usable photo "egret.png" to preload"#);
    assert_eq!(links(&app).len(), 1);
}

#[test]
fn the_name_the_url_and_the_sizes_stay_text() {
    let name = if cfg!(unix) { "\"><b>\n`a`\u{202e}.png" } else { "'&`a`\u{202e}.png" };
    let app = App::with(name, png(card()));
    let flags = ["--url", "/a&b \"c\",<d>", "--preload-sizes", "(width < 600px) \"><b>"];
    app.make(&[&flags[..], &["--preload", name]].concat());
    let file = app.name(&app.made()[1]);
    assert!(file.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-.".contains(&byte)), "{file}");
    let srcset = format!("/a&amp;b%20%22c%22%2C%3Cd%3E/{file} 48w");
    let files = format!(r#"imagesrcset="{srcset}" imagesizes="(width &lt; 600px) &quot;&gt;&lt;b&gt;""#);
    assert_eq!(links(&app), [format!(r#"{START} type="image/webp" {files}>"#)]);
}

#[test]
fn the_links_are_written_only_on_request_and_emptied_when_it_ends() {
    let app = App::with_heron();
    app.make(&[]);
    assert!(!app.path(LINKS).exists());
    app.make(&["--preload", "heron.png"]);
    app.make(&[]);
    assert_contains(&app.text(LINKS), "<!-- @generated");
    assert!(links(&app).is_empty());
}

#[test]
fn a_page_that_someone_wrote_stays() {
    let app = App::with_heron();
    app.write(LINKS, "<p>Mine</p>");
    app.make(&[]);
    app.run(&["--preload", "heron.png"]).exited(1).says("src/images.html: is not a file that this tool wrote");
    assert_eq!(app.text(LINKS), "<p>Mine</p>");
}
