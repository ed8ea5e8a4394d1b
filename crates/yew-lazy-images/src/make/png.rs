//! The chunks of a PNG that its decoder does not hand over.

use img_parts::png::Png;
use img_parts::{Bytes, ImageEXIF};

#[derive(Default)]
pub(super) struct Chunks {
    /// Wherever it stands. ImageMagick writes it after the pixels, where the decoder does not look.
    pub exif: Option<Vec<u8>>,
    /// The exponent that the samples were encoded with, unless the file says that it is sRGB.
    pub gamma: Option<f64>,
}

impl Chunks {
    pub(super) fn of(content: &[u8]) -> Self {
        let Ok(png) = Png::from_bytes(Bytes::copy_from_slice(content)) else { return Self::default() };
        let gamma = png.chunk_by_type(*b"gAMA").filter(|_| png.chunk_by_type(*b"sRGB").is_none());
        let gamma = gamma.and_then(|chunk| chunk.contents().first_chunk().copied()).map(u32::from_be_bytes);
        Self { exif: png.exif().map(Into::into), gamma: gamma.map(|scaled| f64::from(scaled) / 100_000.0) }
    }
}
