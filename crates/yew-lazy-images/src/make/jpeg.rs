//! Reads JPEG, at a fraction of its size where that is enough.

use image::{DynamicImage, GrayImage, RgbImage};
use zune_jpeg::errors::DecodeErrors;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;
use zune_jpeg::{JpegDecoder, JpegScale};

use super::decode::{Decoded, orientation};
use super::pixels::{Pixels, Size};
use super::{PixelLimit, Recipe, Result, color, cut_short, damaged};

/// How many times as wide as the widest file a reduced picture must be. The decoder's own scaling is coarse, so the
/// resizer must be left the last step.
const LEAST_OVERSIZE: usize = 2;
const END_MARKER: &[u8] = &[0xff, 0xd9];

pub(super) fn decode(content: &[u8], recipe: &Recipe, limit: PixelLimit) -> Result<Decoded> {
    // Cameras bend the rules for headers, so those are read leniently.
    let lenient = DecoderOptions::default().set_strict_mode(false).set_max_width(usize::MAX).set_max_height(usize::MAX);
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(content), lenient);
    decoder.decode_headers().map_err(cause)?;
    let info = decoder.info().ok_or_else(|| damaged("it has no frame"))?;
    let stored = Size { width: info.width.into(), height: info.height.into() };
    limit.check(stored)?;
    // Some phones leave the marker out. Only in a progressive file would adding it hide that pixels are missing.
    if !info.sof.is_progressive() && !content.ends_with(END_MARKER) {
        return decode(&[content, END_MARKER].concat(), recipe, limit);
    }
    let orientation = orientation(decoder.exif().map(Vec::as_slice));
    let profile = decoder.icc_profile().and_then(|icc| color::embedded(&icc));
    let space = match info.components {
        1 => ColorSpace::Luma,
        4 => ColorSpace::CMYK,
        _ => ColorSpace::RGB,
    };

    // Lenient decoding would fill a damaged or missing part with grey, and say nothing.
    let mut options = lenient.set_strict_mode(true).jpeg_set_out_colorspace(space);
    let needed = recipe.largest(stored.turned(orientation)).turned(orientation).width as usize * LEAST_OVERSIZE;
    let is_enough = |scale: &JpegScale| decoder.scaled_dimensions(*scale).is_some_and(|(width, _)| width >= needed);
    if let Some(scale) = [JpegScale::Eighth, JpegScale::Quarter, JpegScale::Half].into_iter().find(is_enough) {
        options = options.jpeg_set_scale(scale);
    }
    decoder.set_options(options);
    let bytes = decoder.decode().map_err(cause)?;
    let (width, height) = decoder.output_dimensions().map_or((0, 0), |(width, height)| (width as u32, height as u32));
    let in_srgb = |image: DynamicImage| color::to_srgb(image, profile.clone());
    let image = match space {
        ColorSpace::Luma => GrayImage::from_raw(width, height, bytes).map(|grey| in_srgb(grey.into())),
        ColorSpace::CMYK => RgbImage::from_raw(width, height, color::from_cmyk(bytes, &profile)).map(Into::into),
        _ => RgbImage::from_raw(width, height, bytes).map(|rgb| in_srgb(rgb.into())),
    };
    let pixels = Pixels::new(image.ok_or_else(|| damaged("it has fewer pixels than it says"))?);
    Ok(Decoded { pixels, stored, orientation, passes_through: false })
}

fn cause(error: DecodeErrors) -> String {
    match error {
        DecodeErrors::Unsupported(_) => {
            "has arithmetic or another rare coding, which is not supported; save it as a plain JPEG".into()
        }
        _ if error.is_recoverable_eof() => cut_short(),
        _ => damaged(error),
    }
}
