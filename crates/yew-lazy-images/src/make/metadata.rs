//! Takes EXIF and XMP, and so any GPS position, out of an animation whose frames pass through.

use image::ImageFormat;
use img_parts::png::Png;
use img_parts::webp::WebP;

use super::{Result, cut_short, damaged, gif};

/// Where an animated WebP says which chunks it has, and the bits there for EXIF and XMP.
const WEBP_FLAGS_OFFSET: usize = 20;
const WEBP_METADATA_FLAGS: u8 = 0b1100;

pub(super) fn strip(content: Vec<u8>, format: ImageFormat) -> Result<Vec<u8>> {
    match format {
        ImageFormat::Png => {
            let mut png = Png::from_bytes(content.into()).map_err(damaged)?;
            // Text chunks hold XMP, and the EXIF of older editors.
            for kind in [b"eXIf", b"tEXt", b"zTXt", b"iTXt"] {
                png.remove_chunks_by_type(*kind);
            }
            Ok(png.encoder().bytes().into())
        }
        ImageFormat::WebP => {
            let mut webp = WebP::from_bytes(content.into()).map_err(damaged)?;
            webp.remove_chunks_by_id(*b"EXIF");
            webp.remove_chunks_by_id(*b"XMP ");
            let mut file: Vec<u8> = webp.encoder().bytes().into();
            if let Some(flags) = file.get_mut(WEBP_FLAGS_OFFSET) {
                *flags &= !WEBP_METADATA_FLAGS;
            }
            Ok(file)
        }
        ImageFormat::Gif => gif::without_metadata(&content).ok_or_else(cut_short),
        _ => Ok(content),
    }
}
