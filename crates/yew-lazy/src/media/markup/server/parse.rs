use html5ever::tendril::{StrTendril, TendrilSink};
use html5ever::{LocalName, QualName, ns};
use scraper::{Html, HtmlTreeSink};

use crate::error::Error;
use crate::media::markup::envelope::{MAX_HTML_BYTES, length_problem, past_limit};

/// The parser looks through all open elements at each tag. Browsers flatten what lies 512 deep in the whole page.
pub(super) const MAX_DEPTH: usize = 256;
/// Bounds the memory, at about 200 bytes each.
const MAX_NODES: usize = 500_000;
/// The parser compares each attribute of a tag with all those before it.
const MAX_ATTRIBUTES: usize = 5_000;
const CHUNK_BYTES: usize = 2048;

pub(super) fn too_deep() -> Error {
	past_limit("256 nested elements")
}

pub(super) fn element_name(tag: &str) -> QualName {
	let namespace = match tag {
		"svg" => ns!(svg),
		"math" => ns!(mathml),
		_ => ns!(html),
	};
	QualName::new(None, namespace, LocalName::from(tag))
}

pub(super) fn parse(html: &str, context: &str) -> (Html, Option<Error>) {
	let mut problem = length_problem(html);
	let mut html = split_near(html, MAX_HTML_BYTES).0;
	if let Some(start) = crowded_tag(html) {
		html = split_near(html, start).0;
		problem = Some(past_limit("5,000 attributes in one tag"));
	}
	let (tree, stopped) = parse_until(html, context, 1);
	(tree, problem.or(stopped))
}

/// As [`parse`], for what we wrote ourselves, which may be longer and a little deeper.
pub(super) fn parse_again(html: &str, context: &str) -> Html {
	parse_until(html, context, 2).0
}

/// Stops at `slack` times the limits.
fn parse_until(mut html: &str, context: &str, slack: usize) -> (Html, Option<Error>) {
	let sink = HtmlTreeSink::new(Html::new_fragment());
	let mut options = html5ever::ParseOpts::default();
	// It would be dropped from the start of every chunk.
	options.tokenizer.discard_bom = false;
	let mut parser = html5ever::parse_fragment(sink, options, element_name(context), Vec::new(), true);
	let mut problem = None;
	while !html.is_empty() && problem.is_none() {
		let chunk;
		(chunk, html) = split_near(html, CHUNK_BYTES);
		parser.process(StrTendril::from(chunk));
		let so_far = parser.tokenizer.sink.sink.0.borrow();
		let mut nodes = so_far.tree.nodes();
		if nodes.len() > slack * MAX_NODES {
			problem = Some(past_limit("500,000 nodes"));
		} else if nodes.next_back().is_some_and(|last| last.ancestors().nth(slack * MAX_DEPTH + 2).is_some()) {
			problem = Some(too_deep());
		}
	}
	(parser.finish(), problem)
}

fn split_near(text: &str, bytes: usize) -> (&str, &str) {
	let mut places = (0..=bytes.min(text.len())).rev();
	places.find_map(|at| text.split_at_checked(at)).unwrap_or(("", text))
}

/// Where the first tag with too many attributes starts. The parser says nothing until a tag ends, so this estimates:
/// it counts the words outside quotes.
fn crowded_tag(html: &str) -> Option<usize> {
	let (mut start, mut quote, mut words, mut before) = (None, None, 0, b' ');
	for (at, byte) in html.bytes().enumerate() {
		let separates = |byte: u8| byte.is_ascii_whitespace() || b"/\"'".contains(&byte);
		match (start, quote, byte) {
			(None, ..) if before == b'<' && (byte == b'/' || byte.is_ascii_alphabetic()) => {
				(start, words) = (Some(at - 1), 0);
			}
			(None, ..) => {}
			(_, Some(open), _) => quote = (byte != open).then_some(open),
			(_, _, b'>') => start = None,
			(_, _, b'"' | b'\'') if before == b'=' => quote = Some(byte),
			_ if separates(before) && !separates(byte) => words += 1,
			_ => {}
		}
		if words > MAX_ATTRIBUTES {
			return start;
		}
		before = byte;
	}
	None
}
