use image::{DynamicImage, Rgba, RgbaImage};
use img_parts::png::{Png, PngChunk};
use jpeg_encoder::ColorType;
use moxcms::ColorProfile;

use crate::app::{App, MODULE};
use crate::pictures::{COLORS, Notes, assert_quarters, card, fixture, png, quarters};

/// The card's colours read as Display P3, in sRGB by the matrices of CSS Color 4.
const FROM_P3: [[u8; 3]; 4] = [[217, 42, 39], [0, 173, 80], [54, 81, 197], [224, 199, 66]];
const LEVELS: [u8; 4] = [0, 64, 128, 255];
/// The same, read as linear light.
const FROM_LINEAR: [u8; 4] = [0, 137, 188, 255];

fn greys(levels: [u8; 4]) -> [[u8; 3]; 4] {
    levels.map(|level| [level; 3])
}

fn grey_card() -> DynamicImage {
    DynamicImage::from(quarters(48, 32, greys(LEVELS))).into_luma8().into()
}

#[track_caller]
fn assert_made_as(name: &str, content: Vec<u8>, expected: [[u8; 3]; 4]) {
    let app = App::with(&format!("photo.{}", name.rsplit('.').next().unwrap()), content);
    app.make(&[]);
    assert_eq!(app.made(), ["photo-48.jpg", "photo-48.webp"], "{name}");
    for file in app.made() {
        assert_quarters(&app.pixels(&file), expected, &format!("{file} of {name}"));
    }
}

#[test]
fn files_of_other_writers_keep_their_colours() {
    for name in ["ycck.jpg", "progressive.jpg", "rgb.jpg", "deep.png", "interlaced.png", "palette.png", "linear.png"] {
        assert_made_as(name, fixture(name), COLORS);
    }
}

#[test]
fn a_wide_gamut_is_converted_to_srgb() {
    let notes = Notes::icc(ColorProfile::new_display_p3().encode().unwrap());
    for (extension, content) in notes.in_each_format(&card()) {
        assert_made_as(extension, content, FROM_P3);
    }
    assert_made_as("deep.png", notes.png(DynamicImage::from(card()).into_rgb16()), FROM_P3);
    assert_made_as("deep-alpha.png", notes.png(DynamicImage::from(card()).into_rgba16()), FROM_P3);
    assert_made_as("alpha.png", notes.png(DynamicImage::from(card()).into_rgba8()), FROM_P3);
}

#[test]
fn a_damaged_profile_or_one_for_other_channels_is_ignored() {
    for profile in [b"no profile".to_vec(), ColorProfile::new_gray_with_gamma(1.0).encode().unwrap()] {
        assert_made_as("jpg", Notes::icc(profile).jpeg(card()), COLORS);
    }
}

#[test]
fn a_png_that_says_srgb_keeps_its_colours_whatever_its_gamma() {
    let mut file = Png::from_bytes(png(card()).into()).unwrap();
    file.chunks_mut().insert(1, PngChunk::new(*b"gAMA", 100_000_u32.to_be_bytes().to_vec().into()));
    file.chunks_mut().insert(1, PngChunk::new(*b"sRGB", vec![0].into()));
    assert_made_as("png", file.encoder().bytes().into(), COLORS);
}

#[test]
fn grey_keeps_its_levels_or_follows_its_profile() {
    let linear = Notes::icc(ColorProfile::new_gray_with_gamma(1.0).encode().unwrap());
    for (notes, expected) in [(Notes::default(), greys(LEVELS)), (linear, greys(FROM_LINEAR))] {
        assert_made_as("jpg", notes.jpeg_of(grey_card().as_bytes(), (48, 32), ColorType::Luma), expected);
        assert_made_as("png", notes.png(grey_card()), expected);
        assert_made_as("deep-alpha.png", notes.png(grey_card().into_luma_alpha16()), expected);
    }
}

/// Paper, cyan, black and magenta.
fn inked(notes: &Notes, coding: ColorType) -> Vec<u8> {
    let inks = quarters(48, 32, [[0, 0, 0], [255, 0, 0], [0, 0, 255], [0, 255, 0]]);
    let samples: Vec<u8> = inks.pixels().flat_map(|ink| [ink[0], ink[1], 0, ink[2]]).collect();
    notes.jpeg_of(&samples, (48, 32), coding)
}

/// An ICC profile of a press whose coloured inks are all mid-grey, which no plain formula would give.
fn grey_press() -> Vec<u8> {
    let ramps = |count: usize| (0..=255).cycle().take(256 * count).collect::<Vec<u8>>();
    let lightness = |inks: u8| if inks == 0 { 255 } else { 128 * (1 - inks % 2) };
    let corners: Vec<u8> = (0..16).flat_map(|inks| [lightness(inks), 128, 128]).collect();
    let identity = [1, 0, 0, 0, 1, 0, 0, 0, 1].map(|one: u32| (one << 16).to_be_bytes()).concat();
    let table = [&b"mft1\0\0\0\0\x04\x03\x02\0"[..], &identity, &ramps(4), &corners, &ramps(3)].concat();
    let mut profile = [&[0; 8][..], b"\x02\x10\0\0prtrCMYKLab ", &[0; 12], b"acsp", &[0; 88]].concat();
    profile.extend([1, u32::from_be_bytes(*b"A2B0"), 144, table.len() as u32].map(u32::to_be_bytes).concat());
    profile.extend(table);
    let length = profile.len() as u32;
    profile[..4].copy_from_slice(&length.to_be_bytes());
    profile
}

#[test]
fn cmyk_is_converted_plainly_or_by_its_profile() {
    for coding in [ColorType::Cmyk, ColorType::CmykAsYcck] {
        let plain = [[255, 255, 255], [0, 255, 255], [0, 0, 0], [255, 0, 255]];
        assert_made_as("plain.jpg", inked(&Notes::default(), coding), plain);
        assert_made_as("profiled.jpg", inked(&Notes::icc(grey_press()), coding), greys([255, 119, 0, 119]));
    }
}

/// Clear green on the left, and solid red on the right.
fn cut_out() -> RgbaImage {
    RgbaImage::from_fn(48, 32, |x, _| Rgba(if x < 23 { [0, 255, 0, 0] } else { [200, 0, 0, 255] }))
}

#[test]
fn alpha_is_kept_with_png_as_the_fallback_and_no_preview() {
    for content in [png(cut_out()), Notes::default().webp(cut_out())] {
        let app = App::with("logo.png", content);
        app.make(&["--widths", "24,48"]);
        assert_eq!(app.made(), ["logo-24.png", "logo-24.webp", "logo-48.png", "logo-48.webp"]);
        for file in app.made() {
            let pixels = app.pixels(&file);
            assert_eq!((pixels[(2, 8)][3], pixels[(pixels.width() - 2, 8)][3]), (0, 255), "{file}");
        }
        assert!(!app.text(MODULE).contains("with_preview"));
    }
}

#[test]
fn the_colour_of_clear_pixels_does_not_bleed_into_an_edge() {
    let app = App::with("logo.png", png(cut_out()));
    app.make(&["--widths", "24"]);
    let [_, green, _, alpha] = app.pixels("logo-24.png")[(11, 8)].0;
    assert!((64..192).contains(&alpha), "{alpha}");
    assert_eq!(green, 0);
}

#[test]
fn alpha_that_is_opaque_everywhere_gives_jpeg() {
    assert_made_as("png", png(DynamicImage::from(card()).into_rgba8()), COLORS);
}
