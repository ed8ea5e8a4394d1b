//! Writes AVIF that looks as good as the WebP of the same quality.

use ravif::{BitDepth, Encoder, Img, RGBA8};

use super::Result;
use super::pixels::{Pixels, Size};

/// From 1 to 10. At 9 it takes half the time, and its files are a sixth larger. Below 6 they hardly shrink.
const SPEED: u8 = 6;
/// Our quality, and the encoder's at which photos have the same SSIM as in WebP.
const QUALITIES: [(f32, f32); 6] = [(0.0, 15.0), (30.0, 37.0), (50.0, 50.0), (80.0, 73.0), (90.0, 85.0), (100.0, 95.0)];
/// Each thread gets a tile, and tiles change the bytes. So their number follows the picture, and not the machine.
const PIXELS_PER_THREAD: u64 = 1_000_000;
const MAX_THREADS: u64 = 4;

pub(super) fn encode(pixels: &Pixels, quality: u8) -> Result<Vec<u8>> {
    let size @ Size { width, height } = pixels.size();
    let rgba: Vec<RGBA8> = match pixels.has_alpha() {
        true => pixels.bytes().as_chunks().0.iter().map(|&[r, g, b, a]| RGBA8::new(r, g, b, a)).collect(),
        false => pixels.bytes().as_chunks().0.iter().map(|&[r, g, b]| RGBA8::new(r, g, b, u8::MAX)).collect(),
    };
    let encoder = Encoder::new()
        .with_quality(encoder_quality(quality.into()))
        .with_speed(SPEED)
        // Less is lost to rounding than with 8 bits, in as many bytes.
        .with_bit_depth(BitDepth::Ten)
        .with_num_threads(Some((size.area() / PIXELS_PER_THREAD).clamp(1, MAX_THREADS) as usize));
    let encoded = encoder.encode_rgba(Img::new(&rgba, width as usize, height as usize));
    encoded.map(|it| it.avif_file).map_err(|error| error.to_string())
}

fn encoder_quality(ours: f32) -> f32 {
    let mut steps = QUALITIES.iter().zip(&QUALITIES[1..]);
    let step = steps.find(|(_, above)| ours <= above.0);
    step.map_or(100.0, |(below, above)| below.1 + (above.1 - below.1) * (ours - below.0) / (above.0 - below.0))
}
