use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD;
use yew::AttrValue;

use super::Pixels;
use crate::error::Error;
use crate::source::Placeholder;
use crate::source::text::refuse;

/// An encoder writes at most 25 bytes, or 36 characters. The rest is room for line breaks.
const MAX_LENGTH_BYTES: usize = 64;

impl Placeholder {
	/// A [ThumbHash](https://evanw.github.io/thumbhash/) in base64, padded or not, URL-safe or not, of at most 64
	/// characters, decoded to at most 32 by 32 pixels. Needs the `thumbhash` feature.
	pub fn thumbhash(hash: impl Into<AttrValue>) -> Self {
		Self::painted("thumbhash", hash.into(), |hash| Ok(decode(hash)?.paint()))
	}
}

pub(super) fn decode(hash: &str) -> Result<Pixels, Error> {
	let refuse = |why: &str| refuse("the ThumbHash", hash, why);
	if hash.len() > MAX_LENGTH_BYTES {
		return Err(refuse("is longer than the limit of 64 characters"));
	}
	let digits: Vec<u8> = (hash.trim_end_matches('=').bytes())
		.filter(|byte| !byte.is_ascii_whitespace())
		.map(|byte| match byte {
			b'-' => b'+',
			b'_' => b'/',
			other => other,
		})
		.collect();
	let bytes = (STANDARD_NO_PAD.decode(digits)).map_err(|_| refuse("is not base64"))?;
	let (width, height, rgba) = thumbhash::thumb_hash_to_rgba(&bytes).map_err(|()| refuse("is cut short"))?;
	if rgba.is_empty() {
		return Err(refuse("describes a picture of zero size"));
	}
	Ok(Pixels { width: width as u32, height: height as u32, rgba })
}
