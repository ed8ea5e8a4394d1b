//! Writes files from pixels alone, so they carry no metadata.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use image::{ExtendedColorType, ImageEncoder};
use jpeg_encoder::{ChromaSubsamplingMethod, ColorType, SamplingFactor};
use webp::{PixelLayout, WebPConfig};

use super::Result;
use super::pixels::{Pixels, Size};

pub(crate) const MAX_WEBP_SIDE: u32 = 16_383;
/// The most that browsers decode.
const MAX_JPEG_SIDE: u32 = 65_500;
/// The longer side of a preview. It is one block of WebP, and about 100 bytes.
const PREVIEW_SIDE: u32 = 16;
const PREVIEW_QUALITY: u8 = 50;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Format {
    Avif,
    WebP,
    Jpeg,
    Png,
}

impl Format {
    /// The best first. A very tall picture, such as a screenshot of a page, gets only those that can hold it.
    pub(super) fn all_for(size: Size, has_alpha: bool, avif: bool) -> Result<Vec<Self>> {
        if size.height > MAX_JPEG_SIDE {
            return Err(format!("would be {} pixels tall, past the limit of {MAX_JPEG_SIDE}; cut it up", size.height));
        }
        let fits = size.height <= MAX_WEBP_SIDE;
        let all = [(Self::Avif, avif && fits), (Self::WebP, fits), (Self::Png, has_alpha), (Self::Jpeg, !has_alpha)];
        Ok(all.into_iter().filter_map(|(format, wanted)| wanted.then_some(format)).collect())
    }

    pub(super) fn extension(self) -> &'static str {
        match self {
            Self::Avif => "avif",
            Self::WebP => "webp",
            Self::Jpeg => "jpg",
            Self::Png => "png",
        }
    }

    pub(super) fn encode(self, pixels: &Pixels, quality: u8) -> Result<Vec<u8>> {
        let file = match self {
            #[cfg(feature = "avif")]
            Self::Avif => super::avif::encode(pixels, quality),
            #[cfg(not(feature = "avif"))]
            Self::Avif => Err("this build has no AVIF encoder".into()),
            Self::WebP => webp(pixels, quality),
            Self::Jpeg => jpeg(pixels, quality),
            Self::Png => png(pixels),
        };
        file.map_err(|cause| format!("cannot be made into a .{} file: {cause}", self.extension()))
    }
}

/// `None` for a picture with alpha, through which it would show.
pub(super) fn preview(pixels: &Pixels) -> Result<Option<String>> {
    if pixels.has_alpha() {
        return Ok(None);
    }
    let size = pixels.size();
    let small = match size.width >= size.height {
        true => size.at_width(PREVIEW_SIDE),
        false => size.swapped().at_width(PREVIEW_SIDE).swapped(),
    };
    let file = Format::WebP.encode(&pixels.resized(small)?, PREVIEW_QUALITY)?;
    Ok(Some(format!("data:image/webp;base64,{}", STANDARD.encode(file))))
}

fn webp(pixels: &Pixels, quality: u8) -> Result<Vec<u8>> {
    let Size { width, height } = pixels.size();
    let layout = if pixels.has_alpha() { PixelLayout::Rgba } else { PixelLayout::Rgb };
    let mut config = WebPConfig::new().map_err(|()| "libwebp is of another version")?;
    config.quality = quality.into();
    let file = webp::Encoder::new(pixels.bytes(), layout, width, height).encode_advanced(&config);
    file.map(|file| file.to_vec()).map_err(|error| format!("{error:?}"))
}

fn jpeg(pixels: &Pixels, quality: u8) -> Result<Vec<u8>> {
    let Size { width, height } = pixels.size();
    let mut file = Vec::new();
    let mut encoder = jpeg_encoder::Encoder::new(&mut file, quality);
    encoder.set_sampling_factor(SamplingFactor::R_4_2_0);
    encoder.set_chroma_subsampling_method(ChromaSubsamplingMethod::Average);
    encoder.set_optimized_huffman_tables(true);
    // Two scans cost no more bytes than one. A third does.
    encoder.set_progressive_scans(2);
    encoder.encode(pixels.bytes(), width as u16, height as u16, ColorType::Rgb).map_err(|error| error.to_string())?;
    Ok(file)
}

fn png(pixels: &Pixels) -> Result<Vec<u8>> {
    let Size { width, height } = pixels.size();
    let mut file = Vec::new();
    let encoder = PngEncoder::new_with_quality(&mut file, CompressionType::Default, FilterType::Adaptive);
    encoder.write_image(pixels.bytes(), width, height, ExtendedColorType::Rgba8).map_err(|error| error.to_string())?;
    Ok(file)
}
