//! Reads a margin from CSS text.

use super::Side;
use crate::error::Error;

/// The four sides, clockwise from the top. Empty text is 0, as it is to an observer.
pub(super) fn sides(text: &str) -> Result<[Side; 4], Error> {
    let mut found = Vec::new();
    for word in text.split_ascii_whitespace().take(5) {
        found.push(side(word).map_err(|cause| {
            Error::invalid(["margin \"", text, "\": \"", word, "\" ", cause].concat())
        })?);
    }
    match found[..] {
        [] => Ok(Default::default()),
        [all] => Ok([all; 4]),
        [vertical, horizontal] => Ok([vertical, horizontal, vertical, horizontal]),
        [top, horizontal, bottom] => Ok([top, horizontal, bottom, horizontal]),
        [top, right, bottom, left] => Ok([top, right, bottom, left]),
        _ => Err(Error::invalid(
            ["margin \"", text, "\" has more than four lengths"].concat(),
        )),
    }
}

fn side(word: &str) -> Result<Side, &'static str> {
    let (value, unit) =
        decimal(word.as_bytes()).ok_or("is not a length; write it as 10px or 5%")?;
    match unit {
        b"%" => Ok(Side::new(value, true)),
        [b'p' | b'P', b'x' | b'X'] => Ok(Side::new(value, false)),
        [] if value == 0.0 => Ok(Side::default()),
        [] => Err("has no unit; add px or %"),
        _ => Err("has a unit that observers do not take; use px or %"),
    }
}

/// Splits a leading decimal number from `bytes`. `str::parse` would add 10 kB to the wasm.
fn decimal(bytes: &[u8]) -> Option<(f32, &[u8])> {
    let (sign, mut rest) = match bytes {
        [b'-', rest @ ..] => (-1.0, rest),
        [b'+', rest @ ..] => (1.0, rest),
        _ => (1.0, bytes),
    };
    let mut value: Option<f64> = None;
    let mut place: Option<f64> = None;
    while let [byte, tail @ ..] = rest {
        let digit = f64::from(byte.wrapping_sub(b'0'));
        let so_far = value.unwrap_or(0.0);
        match (byte, place) {
            (b'.', None) => place = Some(0.1),
            (b'0'..=b'9', None) => value = Some(so_far * 10.0 + digit),
            (b'0'..=b'9', Some(worth)) => {
                value = Some(so_far + digit * worth);
                place = Some(worth / 10.0);
            }
            _ => break,
        }
        rest = tail;
    }
    Some(((sign * value?) as f32, rest))
}
