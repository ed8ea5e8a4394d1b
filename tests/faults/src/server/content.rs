//! The bytes of each kind of asset.

use axum::body::Bytes;
use serde::Deserialize;

#[derive(Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Kind {
    #[default]
    Png,
    Transparent,
    Svg,
    Garbage,
    Page,
    Webm,
    Mp4,
}

const PAGE: &str = "<!doctype html><html lang=en><title>A frame</title><button>Inside</button>";
const WEBM: &[u8] = include_bytes!("../../media/clip.webm");
const MP4: &[u8] = include_bytes!("../../media/clip.mp4");

impl Kind {
    /// The media type and the body.
    pub(super) fn render(self, width: u32, height: u32, rgb: u32) -> (&'static str, Bytes) {
        match self {
            Self::Png => ("image/png", png(width, height, rgb, u8::MAX)),
            Self::Transparent => ("image/png", png(width, height, rgb, 0)),
            Self::Svg => ("image/svg+xml", svg(width, height, rgb)),
            Self::Garbage => ("text/plain", "This is no picture.".into()),
            Self::Page => ("text/html", PAGE.into()),
            Self::Webm => ("video/webm", WEBM.into()),
            Self::Mp4 => ("video/mp4", MP4.into()),
        }
    }
}

/// One bit a pixel and uncompressed: quick to make, and long enough to be cut in half.
fn png(width: u32, height: u32, rgb: u32, alpha: u8) -> Bytes {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, width, height);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_depth(png::BitDepth::One);
    encoder.set_palette(rgb.to_be_bytes()[1..].to_vec());
    encoder.set_trns(vec![alpha]);
    encoder.set_compression(png::Compression::NoCompression);
    let pixels = vec![0; width.div_ceil(8) as usize * height as usize];
    let mut writer = encoder.write_header().expect("a size above zero");
    writer.write_image_data(&pixels).expect("whole rows");
    writer.finish().expect("a write to memory");
    bytes.into()
}

fn svg(width: u32, height: u32, rgb: u32) -> Bytes {
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {width} {height}'>\
         <rect width='{width}' height='{height}' fill='#{rgb:06x}'/></svg>"
    )
    .into()
}
