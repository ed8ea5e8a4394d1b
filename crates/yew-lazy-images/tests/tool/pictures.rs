//! Writes the photos that the tests need, and checks the pixels that come back.

use std::io::Cursor;
use std::path::Path;

use image::codecs::png::PngEncoder;
use image::codecs::webp::WebPEncoder;
use image::{DynamicImage, ImageEncoder, Rgb, RgbImage, RgbaImage};
use jpeg_encoder::{ColorType, Encoder};
use zune_jpeg::JpegDecoder;

/// The colours of the card's quarters, row by row.
pub const COLORS: [[u8; 3]; 4] = [[200, 60, 50], [70, 170, 90], [60, 80, 190], [220, 200, 90]];
/// How far lossy coding may move a flat colour.
const TOLERANCE: u8 = 7;

pub fn quarters(width: u32, height: u32, colors: [[u8; 3]; 4]) -> RgbImage {
    RgbImage::from_fn(width, height, |x, y| Rgb(colors[(y * 2 / height * 2 + x * 2 / width) as usize]))
}

/// 48 by 32 pixels. No turn or flip leaves it the same.
pub fn card() -> RgbImage {
    quarters(48, 32, COLORS)
}

/// Gradients and ripples, which cost a codec some bytes.
pub fn ripples(width: u32, height: u32) -> RgbImage {
    RgbImage::from_fn(width, height, |x, y| {
        let wave = ((x * x + y * y) as f32 / 300.0).sin() * 40.0;
        Rgb([x * 150 / width, y * 150 / height, 75].map(|level| (level as f32 + 50.0 + wave) as u8))
    })
}

/// A file of `tests/fixtures`, which `make.sh` there describes.
pub fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures").join(name)).unwrap()
}

/// What a photo holds beside its pixels.
#[derive(Clone, Default)]
pub struct Notes {
    pub exif: Option<Vec<u8>>,
    pub icc: Option<Vec<u8>>,
}

impl Notes {
    /// As a camera writes it: the orientation, an artist called `Secret`, and a GPS directory.
    pub fn exif(orientation: u8) -> Self {
        let exif = [
            &b"II*\0\x08\0\0\0\x03\0"[..],
            &[0x12, 0x01, 3, 0, 1, 0, 0, 0, orientation, 0, 0, 0],
            &[0x3b, 0x01, 2, 0, 7, 0, 0, 0, 50, 0, 0, 0],
            &[0x25, 0x88, 4, 0, 1, 0, 0, 0, 58, 0, 0, 0],
            b"\0\0\0\0Secret\0\0",
            &[1, 0, 1, 0, 2, 0, 2, 0, 0, 0, b'N', 0, 0, 0, 0, 0, 0, 0],
        ];
        Self { exif: Some(exif.concat()), icc: None }
    }

    pub fn icc(profile: Vec<u8>) -> Self {
        Self { exif: None, icc: Some(profile) }
    }

    pub fn png(&self, image: impl Into<DynamicImage>) -> Vec<u8> {
        let mut file = Vec::new();
        self.write(image.into(), PngEncoder::new(&mut file));
        file
    }

    pub fn webp(&self, image: impl Into<DynamicImage>) -> Vec<u8> {
        let mut file = Vec::new();
        self.write(image.into(), WebPEncoder::new_lossless(&mut file));
        file
    }

    pub fn jpeg(&self, image: RgbImage) -> Vec<u8> {
        self.jpeg_of(&image, image.dimensions(), ColorType::Rgb)
    }

    pub fn jpeg_of(&self, samples: &[u8], (width, height): (u32, u32), color: ColorType) -> Vec<u8> {
        let mut file = Vec::new();
        let mut encoder = Encoder::new(&mut file, 98);
        self.exif.iter().for_each(|exif| encoder.add_exif_metadata(exif).unwrap());
        self.icc.iter().for_each(|icc| encoder.add_icc_profile(icc).unwrap());
        encoder.encode(samples, width as u16, height as u16, color).unwrap();
        file
    }

    /// The extension and the content of a JPEG, a PNG and a WebP.
    pub fn in_each_format(&self, image: &RgbImage) -> [(&'static str, Vec<u8>); 3] {
        [("jpg", self.jpeg(image.clone())), ("png", self.png(image.clone())), ("webp", self.webp(image.clone()))]
    }

    fn write(&self, image: DynamicImage, mut encoder: impl ImageEncoder) {
        self.exif.iter().for_each(|exif| encoder.set_exif_metadata(exif.clone()).unwrap());
        self.icc.iter().for_each(|icc| encoder.set_icc_profile(icc.clone()).unwrap());
        image.write_with_encoder(encoder).unwrap();
    }
}

pub fn png(image: impl Into<DynamicImage>) -> Vec<u8> {
    Notes::default().png(image)
}

pub fn jpeg(image: RgbImage) -> Vec<u8> {
    Notes::default().jpeg(image)
}

pub fn decode(file: &[u8]) -> RgbaImage {
    if !file.starts_with(b"\xff\xd8") {
        return image::load_from_memory(file).unwrap().into_rgba8();
    }
    let mut decoder = JpegDecoder::new(Cursor::new(file));
    let (samples, (width, height)) = (decoder.decode().unwrap(), decoder.dimensions().unwrap());
    DynamicImage::from(RgbImage::from_raw(width as u32, height as u32, samples).unwrap()).into_rgba8()
}

pub fn holds(file: &[u8], part: &str) -> bool {
    file.windows(part.len()).any(|window| window == part.as_bytes())
}

/// Checks the middle of each quarter.
#[track_caller]
pub fn assert_quarters(image: &RgbaImage, expected: [[u8; 3]; 4], what: &str) {
    let (width, height) = image.dimensions();
    let found = [(1, 1), (3, 1), (1, 3), (3, 3)].map(|(x, y)| image[(x * width / 4, y * height / 4)].0);
    let is_near = |(found, expected): (&[u8; 4], [u8; 3])| (0..3).all(|n| found[n].abs_diff(expected[n]) <= TOLERANCE);
    assert!(found.iter().zip(expected).all(is_near), "{what} has {found:?}, not {expected:?}");
}
