//! Reads `sizes` and media queries as CSS does, into a form that plain text functions can take apart.

use std::iter::Peekable;
use std::str::Chars;

use super::text::refuse;
use crate::error::Error;

/// The longest `sizes` or media query. Real ones have a few hundred bytes.
const MAX_BYTES: usize = 16_384;

/// `text` in lower case, with single spaces between its parts, all brackets round and closed, and no comments, escapes
/// or strings. What has no meaning in a size or a query becomes `!`, which has none either.
pub(super) fn normalize(what: &str, text: &str) -> Result<String, Error> {
	if text.len() > MAX_BYTES {
		return Err(refuse(what, text, "is past the limit of 16,384 bytes"));
	}
	let (mut out, mut closers) = (String::new(), Vec::new());
	let mut characters = text.chars().peekable();
	while let Some(character) = characters.next() {
		match character {
			'/' if characters.next_if_eq(&'*').is_some() => {
				while characters.next().is_some_and(|next| next != '*' || characters.next_if_eq(&'/').is_none()) {}
				push_space(&mut out);
			}
			'"' | '\'' => {
				while let Some(inside) = characters.next_if(|next| !"\n\r\x0c".contains(*next)) {
					match inside {
						'\\' => drop(characters.next()),
						_ if inside == character => break,
						_ => {}
					}
				}
				out.push('!');
			}
			'\\' => {
				let letter = escaped(&mut characters).filter(char::is_ascii_alphabetic);
				out.push(letter.map_or('_', |letter| letter.to_ascii_lowercase()));
			}
			'(' | '[' | '{' => {
				out.push_str(if character == '(' { "(" } else { "!(" });
				closers.push(match character {
					'(' => ')',
					'[' => ']',
					_ => '}',
				});
			}
			_ if closers.pop_if(|closer| *closer == character).is_some() => {
				out.push_str(if closers.is_empty() { ") " } else { ")" });
			}
			')' | ']' | '}' => out.push('!'),
			_ if character.is_ascii_whitespace() => push_space(&mut out),
			_ => out.push(character.to_ascii_lowercase()),
		}
	}
	out.extend(closers.iter().map(|_| ')'));
	Ok(out)
}

fn push_space(out: &mut String) {
	if !out.ends_with(' ') {
		out.push(' ');
	}
}

pub(super) fn escaped(characters: &mut Peekable<Chars<'_>>) -> Option<char> {
	let digits = (0..6).map_while(|_| characters.next_if(char::is_ascii_hexdigit)?.to_digit(16));
	let Some(code) = digits.reduce(|code, digit| code * 16 + digit) else {
		return characters.next();
	};
	characters.next_if(char::is_ascii_whitespace);
	Some(char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER))
}
