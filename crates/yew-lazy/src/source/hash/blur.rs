use yew::AttrValue;

use super::Pixels;
use crate::error::Error;
use crate::source::text::refuse;
use crate::source::{Paint, Placeholder};

/// The length of a hash with the most components that the format allows, nine by nine.
const MAX_LENGTH_BYTES: usize = 166;
/// Enough to draw nine waves; the browser smooths the rest.
const SIDE_PX: u32 = 20;

impl Placeholder {
	/// A [BlurHash](https://blurha.sh), of 6 to 166 characters, decoded to 20 by 20 pixels.
	/// Needs the `blurhash` feature.
	pub fn blurhash(hash: impl Into<AttrValue>) -> Self {
		Self::painted("blurhash", hash.into(), |hash| Ok(Paint { shapeless: true, ..decode(hash)?.paint() }))
	}
}

pub(super) fn decode(hash: &str) -> Result<Pixels, Error> {
	let refuse = |why: &str| refuse("the BlurHash", hash, why);
	if hash.len() > MAX_LENGTH_BYTES {
		return Err(refuse("is longer than the limit of 166 characters"));
	}
	let is_digit = |byte: u8| byte.is_ascii_alphanumeric() || b"#$%*+,-.:;=?@[]^_{|}~".contains(&byte);
	if !hash.bytes().all(is_digit) {
		return Err(refuse("holds a character that is not base 83"));
	}
	let rgba = blurhash::decode(hash, SIDE_PX, SIDE_PX, 1.0)
		.map_err(|_| refuse("does not have the length that its first character states"))?;
	Ok(Pixels { width: SIDE_PX, height: SIDE_PX, rgba })
}
