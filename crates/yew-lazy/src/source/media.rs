//! Checks on media queries and media types. They need no browser, so a server and its client agree.

use super::text::{is_contained, number, refuse, split_outside_brackets};
use crate::error::Error;

/// `text` in lower case with single spaces, if it has the shape of a media query list.
pub(super) fn query(text: &str) -> Result<String, Error> {
    let words: Vec<&str> = text.split_ascii_whitespace().collect();
    let tidy = words.join(" ").to_ascii_lowercase();
    let queries = split_outside_brackets(&tidy, |c| c == ',');
    let why = if queries.is_empty() {
        Some("is empty")
    } else if !is_contained(&tidy) {
        Some("has an unmatched bracket or a stray character")
    } else {
        queries.iter().find_map(|query| fault(query))
    };
    match why {
        Some(why) => Err(refuse("the media query", text, why)),
        None => Ok(queries.join(", ")),
    }
}

fn fault(query: &str) -> Option<&'static str> {
    const SHAPE: &str = "must look like `(min-width: 600px) and (orientation: portrait)`";
    let mut after_term = false;
    for word in split_outside_brackets(query, |c| c == ' ') {
        let bracketed = word.starts_with('(') && word.ends_with(')');
        after_term = match (word, after_term) {
            ("and" | "or", true) | ("not" | "only", false) => false,
            ("all" | "screen" | "print", false) => true,
            (_, false) if bracketed => true,
            _ => return Some(SHAPE),
        };
    }
    if !after_term || query.contains("()") || query.contains("( )") {
        return Some(SHAPE);
    }
    query.split('(').find_map(|piece| {
        let (name, value) = piece.split_once(')')?.0.split_once(':')?;
        let (name, value) = (name.trim_ascii(), value.trim_ascii());
        let is_length = name.ends_with("width") || name.ends_with("height");
        if name.is_empty() || value.is_empty() {
            Some("has a feature with no name or no value")
        } else if is_length && number(value).is_some_and(|(n, unit)| n > 0.0 && unit.is_empty()) {
            Some("has a length with no unit; add `px`")
        } else {
            None
        }
    })
}

/// A query list that matches where both the list `queries` and the plain `condition` do.
pub(super) fn both(queries: &str, condition: &str) -> String {
    let narrow = |query: &str| {
        if query.starts_with("not (") || (query.starts_with('(') && query.contains(" or ")) {
            ["(", query, ") and ", condition].concat()
        } else {
            [query, " and ", condition].concat()
        }
    };
    let queries = split_outside_brackets(queries, |c| c == ',');
    let narrowed: Vec<String> = queries.into_iter().map(narrow).collect();
    narrowed.join(", ")
}

/// `text`, trimmed, if it has the shape of a media type.
pub(super) fn mime(text: &str) -> Result<String, Error> {
    let is_token = |part: &str| {
        let fits = |byte: u8| byte.is_ascii_alphanumeric() || b"+-._".contains(&byte);
        !part.is_empty() && part.bytes().all(fits)
    };
    let essence = text.split(';').next().unwrap_or(text).trim_ascii();
    let why = "must look like `image/avif`";
    match essence.split_once('/') {
        Some((kind, format)) if is_token(kind) && is_token(format) => Ok(text.trim_ascii().into()),
        _ => Err(refuse("the media type", text, why)),
    }
}
