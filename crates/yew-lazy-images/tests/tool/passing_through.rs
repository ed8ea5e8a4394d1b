use image::codecs::gif::GifEncoder;
use image::{DynamicImage, Frame};

use crate::app::{App, MODULE, assert_contains};
use crate::pictures::{card, fixture};

fn svg(attributes: &str) -> String {
    format!(r#"<svg xmlns="http://www.w3.org/2000/svg" {attributes}><rect width="5" height="5"/></svg>"#)
}

#[track_caller]
fn assert_passes(content: &[u8], size: &str) {
    let app = App::with("logo.svg", content);
    app.make(&[]);
    assert_eq!(app.made(), ["logo.svg"]);
    assert_eq!(app.file("logo.svg"), content);
    assert_contains(&app.text(MODULE), &format!("\", {size})\n    .with_files(&[], &[\"svg\"]);"));
}

#[test]
fn an_svg_has_the_size_that_a_browser_gives_it() {
    for (attributes, size) in [
        (r#"width="120" height="40px""#, "120, 40"),
        (r#"width="25.4mm" height="36pt" viewBox="0 0 1 1""#, "96, 48"),
        (r#"viewBox="-5,-5,300,100""#, "300, 100"),
        (r#"width="100%" height="100%" viewBox="0 0 24 12""#, "24, 12"),
        (r#"width="60" viewBox="0 0 3 1""#, "60, 20"),
        (r#"height="2em" viewBox="0 0 3 1""#, "96, 32"),
    ] {
        assert_passes(svg(attributes).as_bytes(), size);
    }
}

#[test]
fn an_svg_is_read_as_editors_save_it() {
    let plain = svg(r#"viewBox="0 0 30 10""#);
    let prologue = "<?xml version=\"1.0\"?>\r\n<!-- Generator -->\r\n<!DOCTYPE svg [<!ENTITY style \"fill:red\">]>\r\n";
    let marked = format!("\u{feff}{plain}");
    assert_passes(format!("{prologue}{plain}").as_bytes(), "30, 10");
    assert_passes(marked.as_bytes(), "30, 10");
    assert_passes(&marked.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(), "30, 10");
}

#[test]
fn an_svg_that_could_not_be_shown_or_sized_is_refused() {
    let app = App::with("sizeless.svg", svg(""));
    app.add("bare.svg", r#"<svg viewBox="0 0 1 1"/>"#);
    app.add("open.svg", svg(r#"viewBox="0 0 1 1""#).replace("</svg>", ""));
    app.run(&[])
        .exited(1)
        .says("photos/sizeless.svg: has no size; give its <svg> a viewBox")
        .says("photos/bare.svg: would not show in a browser")
        .says("photos/open.svg: is damaged");
}

#[test]
fn an_animation_keeps_its_size_whatever_the_widths() {
    for extension in ["gif", "webp"] {
        let name = format!("animated.{extension}");
        let app = App::with(&name, fixture(&name));
        app.make(&["--widths", "16"]);
        assert_eq!(app.made(), [name]);
        let files = format!("\", 48, 32)\n    .with_files(&[], &[\"{extension}\"])\n    .with_preview(");
        assert_contains(&app.text(MODULE), &files);
    }
}

#[test]
fn a_gif_without_metadata_keeps_every_byte_and_gains_a_missing_trailer() {
    let mut gif = Vec::new();
    GifEncoder::new(&mut gif).encode_frame(Frame::new(DynamicImage::from(card()).into_rgba8())).unwrap();
    for content in [&gif[..], &gif[..gif.len() - 1]] {
        let app = App::with("still.gif", content);
        app.make(&[]);
        assert_eq!(app.file("still.gif"), gif);
    }
}
