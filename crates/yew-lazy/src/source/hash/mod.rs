#[cfg(feature = "blurhash")]
mod blur;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
#[cfg(feature = "thumbhash")]
mod thumb;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::Paint;

/// A decoded picture of at most 32 by 32 pixels, in RGBA rows from the top.
#[derive(Debug)]
struct Pixels {
	width: u32,
	height: u32,
	rgba: Vec<u8>,
}

impl Pixels {
	/// A BMP file, the one format with alpha that needs neither compression nor checksums.
	fn bitmap(&self) -> Vec<u8> {
		const HEADER_BYTES: u32 = 14 + 108;
		let size = self.width * self.height * 4;
		let file = [HEADER_BYTES + size, 0, HEADER_BYTES];
		// A negative height puts the top row first. One plane of 32 bits, laid out by masks.
		let shape = [108, self.width, self.height.wrapping_neg(), 1 | 32 << 16, 3];
		let extent = [size, 0, 0, 0, 0];
		let masks = [0xff << 16, 0xff << 8, 0xff, 0xff << 24];
		let space = [u32::from_be_bytes(*b"sRGB")];
		let fields = [&file[..], &shape, &extent, &masks, &space].concat();
		let mut bytes = b"BM".to_vec();
		bytes.extend(fields.into_iter().flat_map(u32::to_le_bytes));
		bytes.resize(HEADER_BYTES as usize, 0);
		for &[red, green, blue, alpha] in self.rgba.as_chunks().0 {
			bytes.extend([blue, green, red, alpha]);
		}
		bytes
	}

	fn paint(&self) -> Paint {
		Paint::image(&["data:image/bmp;base64,", &STANDARD.encode(self.bitmap())].concat())
	}
}
