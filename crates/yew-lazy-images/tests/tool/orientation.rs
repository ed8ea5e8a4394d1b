use image::{Rgb, RgbImage};

use crate::app::{App, MODULE, assert_contains};
use crate::pictures::{COLORS, Notes, assert_quarters, card, fixture, quarters};

/// What a camera stores for `upright`, by where the EXIF standard says that its first row and column lie.
fn stored(upright: &RgbImage, orientation: u8) -> RgbImage {
    let (right, bottom) = (upright.width() - 1, upright.height() - 1);
    let pixel = |column: u32, row: u32| -> Rgb<u8> {
        upright[match orientation {
            1 => (column, row),
            2 => (right - column, row),
            3 => (right - column, bottom - row),
            4 => (column, bottom - row),
            5 => (row, column),
            6 => (right - row, column),
            7 => (right - row, bottom - column),
            _ => (row, bottom - column),
        }]
    };
    let (width, height) = if orientation < 5 { (right + 1, bottom + 1) } else { (bottom + 1, right + 1) };
    RgbImage::from_fn(width, height, pixel)
}

#[test]
fn every_orientation_comes_out_upright_from_every_format() {
    let (app, mut names) = (App::new(), Vec::new());
    for orientation in 1..=8 {
        for (extension, content) in Notes::exif(orientation).in_each_format(&stored(&card(), orientation)) {
            app.add(&format!("{extension}{orientation}.{extension}"), content);
            names.push(format!("{extension}{orientation}"));
        }
    }
    app.make(&["--widths", "36,100"]);
    for name in names {
        for (file, size) in [(format!("{name}-36.jpg"), (36, 24)), (format!("{name}-48.webp"), (48, 32))] {
            let pixels = app.pixels(&file);
            assert_eq!(pixels.dimensions(), size, "{file}");
            assert_quarters(&pixels, COLORS, &file);
        }
        assert_contains(&app.text(MODULE), &format!("{name}.{}\"`, 48 by 32", &name[..name.len() - 1]));
    }
}

#[test]
fn a_turned_jpeg_that_is_decoded_at_a_fraction_keeps_its_shape() {
    let app = App::with("large.jpg", Notes::exif(6).jpeg(stored(&quarters(603, 402, COLORS), 6)));
    app.make(&["--widths", "36"]);
    let pixels = app.pixels("large-36.webp");
    assert_eq!(pixels.dimensions(), (36, 24));
    assert_quarters(&pixels, COLORS, "large");
}

#[test]
fn exif_after_the_pixels_of_a_png_counts() {
    let app = App::with("late.png", fixture("late-exif.png"));
    app.make(&[]);
    assert_quarters(&app.pixels("late-48.webp"), COLORS, "late");
}

#[test]
fn exif_that_kept_the_name_of_its_jpeg_segment_counts() {
    let exif = Notes::exif(8).exif.map(|exif| [b"Exif\0\0", &exif[..]].concat());
    let app = App::with("copied.webp", Notes { exif, icc: None }.webp(stored(&card(), 8)));
    app.make(&[]);
    assert_quarters(&app.pixels("copied-48.webp"), COLORS, "copied");
}

#[test]
fn an_unknown_orientation_is_ignored() {
    let app = App::with("odd.jpg", Notes::exif(0).jpeg(card()));
    app.make(&[]);
    assert_quarters(&app.pixels("odd-48.webp"), COLORS, "odd");
}
