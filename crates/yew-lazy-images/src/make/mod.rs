//! From the bytes of one photo to the bytes of its files. Nothing here touches the disk.

#[cfg(feature = "avif")]
mod avif;
mod color;
mod decode;
mod encode;
mod gif;
mod jpeg;
mod metadata;
mod pixels;
mod png;
mod svg;

use blake3::{Hash, Hasher};
use image::ImageFormat;
use rayon::prelude::*;

use self::decode::Decoded;
use self::encode::Format;
pub(crate) use self::encode::MAX_WEBP_SIDE;
use self::pixels::{Pixels, Size};
use crate::picture::{Made, Picture};

/// Raise it whenever the same photo and settings should give other files. It is part of their names.
const REVISION: u32 = 1;

/// Why a photo cannot be used, to follow its name.
type Result<T> = std::result::Result<T, String>;

/// The settings that decide what is made.
pub(crate) struct Recipe {
    /// Rising, and not empty.
    pub widths: Vec<u32>,
    pub quality: u8,
    pub avif: bool,
}

impl Recipe {
    pub(crate) fn key(&self, content: &[u8]) -> Hash {
        let Self { widths, quality, avif } = self;
        let widths: Vec<String> = widths.iter().map(u32::to_string).collect();
        let settings = format!("{REVISION} {} {quality} {avif}\n", widths.join(","));
        Hasher::new().update(settings.as_bytes()).update(content).finalize()
    }

    /// The size of the widest file of an upright photo. The photo's own takes the place of every larger one.
    fn largest(&self, photo: Size) -> Size {
        photo.at_width(self.widths.last().map_or(photo.width, |&widest| widest.min(photo.width)))
    }
}

/// In millions of pixels.
#[derive(Clone, Copy)]
pub(crate) struct PixelLimit(pub u32);

impl PixelLimit {
    pub(crate) fn allows(self, pixels: u64) -> bool {
        pixels <= u64::from(self.0) * 1_000_000
    }

    fn check(self, size: Size) -> Result<()> {
        let (Size { width, height }, limit) = (size, self.0);
        match size.area() {
            0 => Err(damaged("it has no pixels")),
            pixels if self.allows(pixels) => Ok(()),
            _ => Err(format!(
                "has {width} by {height} pixels, past the limit of {limit} million; shrink it, or raise --max-megapixels"
            )),
        }
    }
}

fn damaged(cause: impl std::fmt::Display) -> String {
    format!("is damaged: {}", cause.to_string().trim())
}

fn cut_short() -> String {
    damaged("it is cut short")
}

/// The content decides the format, whatever the photo's extension says.
pub(crate) fn make(content: Vec<u8>, recipe: &Recipe, limit: PixelLimit) -> Result<Made> {
    let format = match image::guess_format(&content) {
        Ok(format) => format,
        Err(_) if content.is_empty() => return Err("is empty".into()),
        Err(_) => return Ok(passed_through(svg::size(&content)?, "svg", content)),
    };
    let decoded = match format {
        ImageFormat::Jpeg => jpeg::decode(&content, recipe, limit)?,
        format => decode::decode(&content, format, limit)?,
    };
    if decoded.passes_through {
        let extension = format.extensions_str().first().copied().unwrap_or_default();
        let mut made = passed_through(decoded.stored, extension, metadata::strip(content, format)?);
        made.picture.preview = encode::preview(&decoded.pixels)?;
        made.picture.decoded_pixels = decoded.stored.area();
        return Ok(made);
    }
    drop(content);
    in_each_width(decoded, recipe)
}

fn passed_through(Size { width, height }: Size, extension: &str, file: Vec<u8>) -> Made {
    let extensions = vec![extension.to_owned()];
    let picture = Picture { width, height, widths: Vec::new(), extensions, preview: None, decoded_pixels: 0 };
    Made { picture, files: vec![file] }
}

fn in_each_width(Decoded { pixels, stored, orientation, .. }: Decoded, recipe: &Recipe) -> Result<Made> {
    let photo = stored.turned(orientation);
    let size = recipe.largest(photo);
    let formats = Format::all_for(size, pixels.has_alpha(), recipe.avif)?;
    // Turning is slow, so it is left until there are fewer pixels.
    let largest = pixels.into_size(size.turned(orientation))?.oriented(orientation);

    let mut widths: Vec<u32> = recipe.widths.iter().copied().filter(|&width| width < size.width).collect();
    let smaller = widths.par_iter().map(|&width| largest.resized(photo.at_width(width)));
    let mut all: Vec<Pixels> = smaller.collect::<Result<_>>()?;
    all.push(largest);
    widths.push(size.width);

    let jobs: Vec<(Format, &Pixels)> = formats.iter().flat_map(|&it| all.iter().map(move |each| (it, each))).collect();
    let files = jobs.par_iter().map(|(format, pixels)| format.encode(pixels, recipe.quality));
    let files = files.collect::<Result<_>>()?;
    let picture = Picture {
        width: size.width,
        height: size.height,
        widths,
        extensions: formats.iter().map(|format| format.extension().to_owned()).collect(),
        preview: all.first().map(encode::preview).transpose()?.flatten(),
        decoded_pixels: stored.area(),
    };
    Ok(Made { picture, files })
}
