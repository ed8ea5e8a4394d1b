use crate::error::Error;

/// An error that quotes the start of the offending text: ``{what} `{text}` {why}``.
pub(crate) fn refuse(what: &str, text: &str, why: &str) -> Error {
	const MAX_QUOTED_CHARS: usize = 80;
	let mut message = [what, " `"].concat();
	let mut characters = text.chars();
	message.extend(characters.by_ref().take(MAX_QUOTED_CHARS));
	if characters.next().is_some() {
		message.push('…');
	}
	message.push_str("` ");
	message.push_str(why);
	Error::invalid(message)
}

pub(crate) fn starts_with_any_case(text: &str, prefix: &str) -> bool {
	text.get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix))
}

pub(crate) fn url_characters(url: &str) -> impl Iterator<Item = char> {
	url.trim_matches(|character| character <= ' ').chars().filter(|character| !matches!(character, '\t' | '\n' | '\r'))
}

/// Whether a browser would read `url` as a `javascript:` URL. Control characters never hide one.
pub(crate) fn is_script_url(url: &str) -> bool {
	const SCHEME: &str = "javascript:";
	let visible = url.trim_start().bytes().filter(|byte| *byte > b' ');
	let start = visible.take(SCHEME.len());
	start.map(|byte| byte.to_ascii_lowercase()).eq(SCHEME.bytes())
}

pub(crate) fn push_escape(out: &mut String, byte: u8) {
	out.push('%');
	for digit in [byte >> 4, byte & 15] {
		out.extend(char::from_digit(digit.into(), 16).map(|digit| digit.to_ascii_uppercase()));
	}
}

/// `url("…")` for any text. CSS escapes leave the URL itself as it was.
pub(crate) fn css_url(url: &str) -> String {
	let mut out = String::from("url(\"");
	for character in url_characters(url) {
		match character {
			'"' | '\\' => out.extend(['\\', character]),
			'\0'..='\x1f' => push_escape(&mut out, character as u8),
			_ => out.push(character),
		}
	}
	out + "\")"
}

/// Splits an unsigned decimal number from the unit that follows it.
pub(crate) fn number(text: &str) -> Option<(f64, &str)> {
	let unit = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
	let digits = text.strip_suffix(unit)?;
	let (mut value, mut scale, mut fraction) = (0.0_f64, 1.0, false);
	for byte in digits.bytes() {
		match byte {
			b'.' if fraction => return None,
			b'.' => fraction = true,
			_ => {
				value = value * 10.0 + f64::from(byte - b'0');
				scale *= if fraction { 10.0 } else { 1.0 };
			}
		}
	}
	let value = value / scale;
	(!digits.is_empty() && !digits.ends_with('.') && value.is_finite()).then_some((value, unit))
}

/// As [`number`], with the sign and the exponent that CSS allows. `str::parse` would add 10 kB to the wasm.
pub(crate) fn css_number(text: &str) -> Option<(f64, &str)> {
	fn sign(text: &str) -> (f64, &str) {
		match text.strip_prefix('-') {
			Some(rest) => (-1.0, rest),
			None => (1.0, text.strip_prefix('+').unwrap_or(text)),
		}
	}
	let (factor, unsigned) = sign(text);
	let (mut value, mut unit) = number(unsigned)?;
	if let Some((direction, digits)) = unit.strip_prefix(['e', 'E']).map(sign)
		&& let Some((exponent, rest)) = number(digits).filter(|_| !digits.contains('.'))
	{
		(value, unit) = (value * 10.0_f64.powi((direction * exponent) as i32), rest);
	}
	value.is_finite().then_some((factor * value, unit))
}

/// The CSS pixels in one `unit`, if that is the same everywhere. It is in lower case.
pub(crate) fn absolute_unit_px(unit: &str) -> Option<f64> {
	Some(match unit {
		"px" => 1.0,
		"in" => 96.0,
		"cm" => 96.0 / 2.54,
		"mm" => 96.0 / 25.4,
		"q" => 96.0 / 101.6,
		"pt" => 96.0 / 72.0,
		"pc" => 16.0,
		_ => return None,
	})
}

pub(crate) fn split_outside_brackets(text: &str, separator: fn(char) -> bool) -> Vec<&str> {
	let mut depth = 0_usize;
	text.split(move |character| {
		match character {
			'(' => depth += 1,
			')' => depth = depth.saturating_sub(1),
			_ => {}
		}
		depth == 0 && separator(character)
	})
	.map(str::trim_ascii)
	.filter(|piece| !piece.is_empty())
	.collect()
}

/// Whether `text` closes its brackets and holds nothing that could end a CSS declaration.
pub(crate) fn is_contained(text: &str) -> bool {
	let mut depth = 0_usize;
	let mut last = 0;
	for byte in text.bytes() {
		match byte {
			b'(' => depth += 1,
			b')' if depth > 0 => depth -= 1,
			b'*' if last == b'/' => return false,
			b')' | b';' | b'{' | b'}' | b'[' | b']' | b'"' | b'\'' | b'\\' | b'!' => return false,
			_ if byte.is_ascii_control() && !byte.is_ascii_whitespace() => return false,
			_ => {}
		}
		last = byte;
	}
	depth == 0
}
