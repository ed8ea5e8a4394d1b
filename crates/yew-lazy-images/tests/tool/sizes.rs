use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use crate::app::{App, MODULE, assert_contains};
use crate::pictures::{COLORS, assert_quarters, card, decode, jpeg, png, quarters, ripples};

#[test]
fn each_width_is_made_in_both_formats_and_in_proportion() {
    let app = App::with("heron.jpg", jpeg(quarters(300, 202, COLORS)));
    app.make(&["--widths", "64,128"]);
    assert_eq!(app.made(), ["heron-128.jpg", "heron-128.webp", "heron-64.jpg", "heron-64.webp"]);
    for (file, size) in app.made().iter().zip([(128, 86), (128, 86), (64, 43), (64, 43)]) {
        assert_eq!(app.pixels(file).dimensions(), size);
        assert_quarters(&app.pixels(file), COLORS, file);
    }
    assert_contains(&app.text(MODULE), "\", 128, 86)\n    .with_files(&[64, 128], &[\"webp\", \"jpg\"])");
}

#[test]
fn a_photo_is_never_enlarged() {
    for widths in ["24,48", "24,49", "24,48,100,200"] {
        let app = App::with_heron();
        app.make(&["--widths", widths]);
        assert_eq!(app.made(), ["heron-24.jpg", "heron-24.webp", "heron-48.jpg", "heron-48.webp"]);
        assert_eq!(app.pixels("heron-48.jpg").dimensions(), (48, 32));
    }
}

#[test]
fn a_thin_picture_keeps_at_least_one_pixel() {
    let app = App::with("dot.png", png(quarters(1, 1, COLORS)));
    app.add("rule.png", png(quarters(400, 1, COLORS)));
    app.make(&["--widths", "20"]);
    assert_eq!(app.pixels("dot-1.webp").dimensions(), (1, 1));
    assert_eq!(app.pixels("rule-20.jpg").dimensions(), (20, 1));
}

#[test]
fn a_picture_too_tall_for_webp_is_jpeg_alone_and_one_too_tall_for_that_is_refused() {
    let app = App::with("page.png", png(quarters(1, 16_384, COLORS)));
    app.add("scroll.png", png(quarters(1, 65_501, COLORS)));
    app.run(&[]).exited(1).says("photos/scroll.png: would be 65501 pixels tall");
    assert_eq!(app.made(), ["page-1.jpg"]);
}

#[test]
fn the_preview_is_a_tiny_copy() {
    for (photo, size) in [(card(), (16, 11)), (quarters(32, 64, COLORS), (8, 16))] {
        let app = App::with("heron.png", png(photo));
        app.make(&[]);
        let module = app.text(MODULE);
        let digits = module.split("data:image/webp;base64,").nth(1).unwrap().split('"').next().unwrap();
        let preview = decode(&STANDARD.decode(digits).unwrap());
        assert_eq!(preview.dimensions(), size);
        let [red, green, blue, _] = preview[(1, 1)].0;
        assert!(red > 160 && green < 100 && blue < 100, "{red} {green} {blue}");
        assert!(digits.len() < 300, "{digits}");
    }
}

#[test]
fn a_lower_quality_gives_fewer_bytes() {
    let [low, high] = ["30", "90"].map(|quality| {
        let app = App::with("pond.png", png(ripples(96, 64)));
        app.make(&["--quality", quality]);
        (app.file("pond-96.webp").len(), app.file("pond-96.jpg").len())
    });
    assert!(low.0 < high.0 && low.1 < high.1, "{low:?} {high:?}");
}
