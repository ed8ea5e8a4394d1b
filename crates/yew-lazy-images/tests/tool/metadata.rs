use std::io::Cursor;

use image::AnimationDecoder;
use image::codecs::gif::GifDecoder;
use image::codecs::png::PngDecoder;
use image::codecs::webp::WebPDecoder;
use img_parts::jpeg::{Jpeg, JpegSegment, markers};
use img_parts::png::{Png, PngChunk};
use moxcms::ColorProfile;

use crate::app::{App, OUT};
use crate::pictures::{Notes, card, fixture, holds};

const XMP: &str = r#"<x:xmpmeta><rdf:Description exif:GPSLatitude="48,6N" photoshop:City="Secret"/></x:xmpmeta>"#;
const TRACES: [&str; 9] = ["Secret", "GPS", "xmpmeta", "XMP", "Exif", "EXIF", "eXIf", "ICC", "iCCP"];

#[track_caller]
fn assert_clean(app: &App, files: usize) {
    assert_eq!(app.made().len(), files);
    for (name, content) in app.files_in(OUT) {
        assert_eq!(TRACES.iter().find(|trace| holds(&content, trace)), None, "{name}");
    }
}

/// Of one frame, with EXIF and XMP.
fn animated_png() -> Vec<u8> {
    let mut png = Png::from_bytes(Notes::exif(1).png(card()).into()).unwrap();
    let numbers = |numbers: &[u32]| numbers.iter().flat_map(|it| it.to_be_bytes()).collect::<Vec<u8>>();
    let chunks = [
        (b"acTL", numbers(&[1, 0])),
        (b"fcTL", [numbers(&[0, 48, 32, 0, 0]), vec![0, 1, 0, 10, 0, 0]].concat()),
        (b"iTXt", format!("XML:com.adobe.xmp\0\0\0\0\0{XMP}").into()),
    ];
    png.chunks_mut().splice(1..1, chunks.map(|(kind, content)| PngChunk::new(*kind, content.into())));
    png.encoder().bytes().into()
}

/// The pixels and the delay of each frame.
fn frames(file: &[u8], extension: &str) -> Vec<(Vec<u8>, (u32, u32))> {
    let file = Cursor::new(file);
    let frames = match extension {
        "gif" => GifDecoder::new(file).unwrap().into_frames(),
        "webp" => WebPDecoder::new(file).unwrap().into_frames(),
        _ => PngDecoder::new(file).unwrap().apng().unwrap().into_frames(),
    };
    frames.map(Result::unwrap).map(|frame| (frame.buffer().to_vec(), frame.delay().numer_denom_ms())).collect()
}

#[test]
fn photos_lose_their_exif_xmp_and_profile() {
    let notes = Notes { icc: ColorProfile::new_display_p3().encode().ok(), ..Notes::exif(6) };
    let app = App::new();
    for (extension, content) in notes.in_each_format(&card()) {
        assert!(holds(&content, "Secret"));
        app.add(&format!("{extension}.{extension}"), content);
    }
    let mut jpeg = Jpeg::from_bytes(notes.jpeg(card()).into()).unwrap();
    let xmp = format!("http://ns.adobe.com/xap/1.0/\0{XMP}");
    jpeg.segments_mut().insert(1, JpegSegment::new_with_contents(markers::APP1, xmp.into()));
    app.add("xmp.jpg", jpeg.encoder().bytes());
    app.make(&[]);
    assert_clean(&app, 8);
}

#[test]
fn animations_lose_their_metadata_and_keep_their_frames() {
    let animations =
        [("gif", fixture("animated.gif"), 2), ("webp", fixture("animated.webp"), 2), ("png", animated_png(), 1)];
    for (extension, content, count) in animations {
        assert!(holds(&content, "Secret") && holds(&content, "GPS"), "{extension}");
        let name = format!("wave.{extension}");
        let app = App::with(&name, &content);
        app.make(&[]);
        assert_clean(&app, 1);
        let made = frames(&app.file(&name), extension);
        assert_eq!(made.len(), count, "{extension}");
        assert!(made == frames(&content, extension), "{extension}");
    }
}

#[test]
fn a_gif_keeps_its_number_of_loops() {
    let app = App::with("wave.gif", fixture("animated.gif"));
    app.make(&[]);
    assert!(holds(&app.file("wave.gif"), "NETSCAPE2.0\x03\x01\0\0"));
}
