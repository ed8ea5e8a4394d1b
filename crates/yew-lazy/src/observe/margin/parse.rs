use super::Side;
use crate::error::Error;
use crate::source::{absolute_unit_px, css_number};

/// The four sides, clockwise from the top. Empty text is 0, as it is to an observer.
pub(super) fn sides(text: &str) -> Result<[Side; 4], Error> {
	let mut found = Vec::new();
	for word in text.split_ascii_whitespace().take(5) {
		found.push(
			side(word).map_err(|cause| Error::invalid(["margin \"", text, "\": \"", word, "\" ", cause].concat()))?,
		);
	}
	match found[..] {
		[] => Ok(Default::default()),
		[all] => Ok([all; 4]),
		[vertical, horizontal] => Ok([vertical, horizontal, vertical, horizontal]),
		[top, horizontal, bottom] => Ok([top, horizontal, bottom, horizontal]),
		[top, right, bottom, left] => Ok([top, right, bottom, left]),
		_ => Err(Error::invalid(["margin \"", text, "\" has more than four lengths"].concat())),
	}
}

fn side(word: &str) -> Result<Side, &'static str> {
	let mut word = word.to_ascii_lowercase();
	// CSS has no number that ends in a point, as in `10.px`, but we take one.
	if let Some((whole, unit)) = word.split_once('.')
		&& !unit.starts_with(|next: char| next.is_ascii_digit() || next == '.')
	{
		word = [whole, unit].concat();
	}
	let (value, unit) = css_number(&word).ok_or("is not a length; write it as 10px or 5%")?;
	match (unit, absolute_unit_px(unit)) {
		("%", _) => Ok(Side::new(value as f32, true)),
		(_, Some(px)) => Ok(Side::new((value * px) as f32, false)),
		("", _) if value == 0.0 => Ok(Side::default()),
		("", _) => Err("has no unit; add px or %"),
		_ => Err("has a unit that observers do not take; use px or %"),
	}
}
