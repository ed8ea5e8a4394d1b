//! Reads PNG, WebP and GIF.

use std::io::Cursor;

use image::codecs::gif::GifDecoder;
use image::codecs::png::PngDecoder;
use image::codecs::webp::WebPDecoder;
use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageFormat, Limits};

use super::pixels::{Pixels, Size};
use super::{PixelLimit, Result, color, damaged, png};

pub(super) struct Decoded {
    /// Not yet upright. It may be smaller than `stored`, but not than the widest file to be made.
    pub pixels: Pixels,
    pub stored: Size,
    pub orientation: Orientation,
    /// An animation, or any GIF. `pixels` is its first frame.
    pub passes_through: bool,
}

pub(super) fn decode(content: &[u8], format: ImageFormat, limit: PixelLimit) -> Result<Decoded> {
    let reader = Cursor::new(content);
    let (passes_through, mut decoder): (bool, Box<dyn ImageDecoder>) = match format {
        ImageFormat::Png => {
            // These limits bound what compressed metadata may unpack to.
            let png = PngDecoder::with_limits(reader, Limits::default()).map_err(damaged)?;
            (png.is_apng().map_err(damaged)?, Box::new(png))
        }
        ImageFormat::WebP => {
            let webp = WebPDecoder::new(reader).map_err(damaged)?;
            (webp.has_animation(), Box::new(webp))
        }
        ImageFormat::Gif => (true, Box::new(GifDecoder::new(reader).map_err(damaged)?)),
        other => {
            let kind = format!("{other:?}").to_ascii_uppercase();
            return Err(format!("is really {kind}, which is not supported; save it as JPEG, PNG or WebP"));
        }
    };
    let (width, height) = decoder.dimensions();
    let stored = Size { width, height };
    limit.check(stored)?;
    let chunks = if format == ImageFormat::Png { png::Chunks::of(content) } else { png::Chunks::default() };
    let exif = decoder.exif_metadata().ok().flatten().or(chunks.exif);
    let profile = decoder.icc_profile().ok().flatten().and_then(|icc| color::embedded(&icc));
    let image = DynamicImage::from_decoder(decoder).map_err(damaged)?;
    let pixels = Pixels::new(color::to_srgb(image, profile.or_else(|| color::of_gamma(chunks.gamma?))));
    Ok(Decoded { pixels, stored, orientation: orientation(exif.as_deref()), passes_through })
}

pub(super) fn orientation(exif: Option<&[u8]>) -> Orientation {
    // Some editors copy the block from a JPEG with the name of its segment.
    let exif = exif.map(|exif| exif.strip_prefix(b"Exif\0\0").unwrap_or(exif));
    exif.and_then(Orientation::from_exif_chunk).unwrap_or(Orientation::NoTransforms)
}
