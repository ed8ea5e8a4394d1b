//! Checks on media queries and media types. They need no browser, so a server and its client agree.

use super::text::{number, refuse, split_outside_brackets};
use super::tokens::normalize;
use crate::error::Error;

pub(super) struct Queries {
	/// Those that can match, in lower case with single spaces. An empty list matches always, and `None` never.
	pub text: Option<String>,
	pub problem: Option<Error>,
}

pub(super) fn queries(text: &str) -> Queries {
	const WHAT: &str = "the media query";
	let (tidy, mut problem) = match normalize(WHAT, text) {
		Ok(tidy) => (tidy, None),
		Err(problem) => (String::new(), Some(problem)),
	};
	let mut kept = split_outside_brackets(&tidy, |c| c == ',');
	if kept.is_empty() && tidy.contains(',') {
		problem = Some(refuse(WHAT, text, "has nothing between its commas"));
	}
	kept.retain(|query| {
		let Some(why) = fault(query) else { return true };
		problem.get_or_insert_with(|| refuse(WHAT, text, why));
		false
	});
	Queries { text: (problem.is_none() || !kept.is_empty()).then(|| kept.join(", ")), problem }
}

fn fault(query: &str) -> Option<&'static str> {
	const SHAPE: &str = "must look like `(min-width: 600px) and (orientation: portrait)`";
	// A browser takes a term that it cannot read as unknown. Beside an `or`, or an `and` under a `not`, the other side
	// can still make the query match.
	let has_choice = query.contains("or ") || (query.contains("not ") && query.contains("and "));
	let is_name = |word: &str| (word.bytes()).all(|b| b.is_ascii_alphanumeric() || b"-_".contains(&b));
	let mut after_term = false;
	for word in split_outside_brackets(query, |c| c == ' ') {
		after_term = match (word, after_term) {
			("and" | "or", true) | ("not" | "only", false) => false,
			("all" | "screen" | "print", false) => true,
			(_, false) if word.starts_with('(') || (has_choice && word.ends_with(')')) => true,
			// Any other media type never matches, so `not tv` always does.
			(_, false) if is_name(word) && query.starts_with("not ") => true,
			_ => return Some(SHAPE),
		};
	}
	if after_term && has_choice {
		return None;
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
		} else if let Some(negated) = query.strip_prefix("not ") {
			all_but(negated, condition)
		} else if let Some((kind, negated)) = query.split_once(" and not ")
			&& !kind.contains('(')
		{
			[kind, " and (not ", negated, ") and ", condition].concat()
		} else {
			[query, " and ", condition].concat()
		}
	};
	let queries = split_outside_brackets(queries, |c| c == ',');
	let narrowed: Vec<String> = queries.into_iter().map(narrow).collect();
	narrowed.join(", ")
}

/// Queries that match where `condition` does and `query`, which starts with a media type, does not. A `not` before a
/// media type covers all that follows, so the condition cannot just be added at the end.
fn all_but(query: &str, condition: &str) -> String {
	let (kind, features) = query.split_once(" and ").unwrap_or((query, ""));
	let lacking = ["(not (", features, ")) and ", condition].concat();
	let other = match kind {
		"all" if features.is_empty() => return "not all".to_owned(),
		"all" => return lacking,
		"screen" => "print",
		"print" => "screen",
		_ => return ["all and ", condition].concat(),
	};
	match features {
		"" => [other, " and ", condition].concat(),
		_ => [other, " and ", condition, ", ", &lacking].concat(),
	}
}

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
