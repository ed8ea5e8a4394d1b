//! The comments around a container's `html`, by which a server tells its client what it has sent.

use crate::error::Error;

pub(crate) const ANCHOR: &str = "/lazy-html";
/// The text of the one before a server's. If that is not all of it, a colon and the reason follow.
const START: &str = "lazy-html";

/// The longest `html` that a server parses. A long novel has 3 MiB; the rest is room for inlined pictures.
pub(super) const MAX_HTML_BYTES: usize = 8 << 20;

pub(super) fn length_problem(html: &str) -> Option<Error> {
	(html.len() > MAX_HTML_BYTES).then(|| past_limit("8 MiB"))
}

pub(super) fn past_limit(limit: &str) -> Error {
	Error::invalid(["`html` is past the limit of ", limit, ", so a server sends only its start"].concat())
}

/// `problem` is one of ours, and quotes nothing of the author's.
pub(super) fn wrap(sent: &str, problem: Option<&Error>) -> String {
	let (colon, reason) = problem.map_or(("", ""), |problem| (":", problem.message()));
	["<!--", START, colon, reason, "-->", sent, "<!--", ANCHOR, "-->"].concat()
}

pub(super) fn is_start(comment: &str) -> bool {
	comment.split(':').next() == Some(START)
}

/// After hydration, the start serves as the anchor.
pub(super) fn is_anchor(comment: &str) -> bool {
	comment == ANCHOR || is_start(comment)
}

pub(super) fn problem(start: &str) -> Option<Error> {
	start.split_once(':').map(|(_, reason)| Error::invalid(reason))
}
