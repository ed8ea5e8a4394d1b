use img_parts::png::{Png, PngChunk};

use crate::app::{App, MODULE};
use crate::pictures::{Notes, card, fixture, jpeg, png, ripples};

/// The photo is named with its cause and left out, and the one beside it is made.
#[track_caller]
fn assert_refused(name: &str, content: impl AsRef<[u8]>, cause: &str) {
    let app = App::with_heron();
    app.add(name, content);
    app.run(&[]).exited(1).says(&format!("error: photos/{name}: {cause}")).says("1 made, 0 from the cache, 1 failed");
    assert_eq!(app.made(), ["heron-48.jpg", "heron-48.webp"], "{name}");
    let module = app.text(MODULE);
    assert!(module.contains("HERON") && !module.contains(name), "{module}");
}

#[test]
fn a_file_that_is_no_picture() {
    assert_refused("empty.jpg", "", "is empty");
    assert_refused("page.jpg", "<!doctype html><title>404</title>", "is damaged, or no picture");
    assert_refused("large.png", "version https://git-lfs.github.com/spec/v1\n", "is a Git LFS pointer");
}

#[test]
fn a_photo_that_is_cut_short() {
    for (extension, content) in Notes::default().in_each_format(&ripples(96, 64)) {
        for length in [30, content.len() * 2 / 3] {
            assert_refused(&format!("cut.{extension}"), &content[..length], "is damaged");
        }
    }
    let progressive = fixture("progressive.jpg");
    assert_refused("cut.jpg", &progressive[..progressive.len() - 20], "is damaged: it is cut short");
}

#[test]
fn a_jpeg_that_lacks_only_its_end_marker_is_whole() {
    let whole = jpeg(ripples(96, 64));
    let [with, without] = [&whole[..], &whole[..whole.len() - 2]].map(|content| {
        let app = App::with("a.jpg", content);
        app.make(&[]);
        app.file("a-96.webp")
    });
    assert_eq!(with, without);
    assert_refused("cut.jpg", &whole[..whole.len() - 12], "is damaged: it is cut short");
}

#[test]
fn an_animation_that_is_cut_short_after_its_first_frame() {
    for name in ["animated.gif", "animated.webp"] {
        // What the tool makes of it has the frames last.
        let app = App::with(name, fixture(name));
        app.make(&[]);
        let whole = app.file(name);
        assert_refused(name, &whole[..whole.len() - 10], "is damaged");
    }
}

#[test]
fn a_photo_that_is_damaged_within() {
    for (name, mut content) in [("torn.png", png(ripples(96, 64))), ("torn.jpg", jpeg(ripples(96, 64)))] {
        let middle = content.len() / 2;
        content[middle..middle + 8].copy_from_slice(b"\xff\0\xff\0\xff\0\xff\0");
        assert_refused(name, content, "is damaged");
    }
}

#[test]
fn an_unsupported_format() {
    let heic = b"\0\0\0\x18ftypheic\0\0\0\0mif1heic";
    assert_refused("phone.HEIC", heic, "HEIC is not supported; save it as JPEG, PNG or WebP");
    assert_refused("renamed.jpg", heic, "is really HEIC or a video");
    assert_refused("scan.png", b"II*\0\x08\0\0\0", "is really TIFF, which is not supported");
    assert_refused("rare.jpg", fixture("arithmetic.jpg"), "has arithmetic or another rare coding");
}

#[test]
fn a_name_without_a_letter() {
    assert_refused("---.png", png(card()), "its name has no letter or digit");
}

#[test]
fn names_that_clash_are_both_left_out() {
    let app = App::with_heron();
    app.add("sea/gull.png", png(card()));
    app.add("sea gull.jpg", jpeg(card()));
    app.run(&[]).exited(1).says("photos/sea/gull.png: its name clashes with photos/sea gull.jpg: each is SEA_GULL");
    assert_eq!(app.made(), ["heron-48.jpg", "heron-48.webp"]);
}

/// None of these files holds the pixels that it declares, so only its header can have been read.
#[test]
fn a_photo_past_the_pixel_limit_is_refused_by_its_header() {
    let cause = "has 16000 by 16000 pixels, past the limit of 128 million; shrink it, or raise --max-megapixels";
    let side = 16_000_u16;

    let mut jpeg = jpeg(card());
    let frame = jpeg.windows(2).position(|marker| marker == b"\xff\xc0").unwrap();
    jpeg[frame + 5..frame + 9].copy_from_slice(&side.to_be_bytes().repeat(2));
    assert_refused("huge.jpg", jpeg, cause);

    let mut png = Png::from_bytes(png(card()).into()).unwrap();
    let header = [u32::from(side).to_be_bytes().repeat(2), vec![8, 2, 0, 0, 0]].concat();
    png.chunks_mut()[0] = PngChunk::new(*b"IHDR", header.into());
    assert_refused("huge.png", png.encoder().bytes(), cause);

    let mut webp = Notes::default().webp(card());
    webp[21..25].copy_from_slice(&(u32::from(side - 1) * (1 + (1 << 14))).to_le_bytes());
    assert_refused("huge.webp", webp, cause);

    let mut gif = fixture("animated.gif");
    gif[6..10].copy_from_slice(&side.to_le_bytes().repeat(2));
    assert_refused("huge.gif", gif, cause);
}

#[test]
fn the_pixel_limit_holds_for_a_photo_in_the_cache() {
    let app = App::with_heron();
    app.make(&[]);
    app.run(&["--max-megapixels", "0"]).exited(1).says("photos/heron.png: has 48 by 32 pixels, past the limit of 0");
}
