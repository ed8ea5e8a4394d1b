use super::tag::Tag;
use crate::error::Error;
use crate::source::{refuse, starts_with_any_case};

/// Marks a tag whose ordinary URLs we have taken charge of.
pub(super) const PLAIN: &str = "data-lazy-plain";

/// On these, `data-src` is a background. On a link or a button it is usually meant for a lightbox.
const BOXES: &str = "article aside div figure footer header li main nav p section span td th";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
	Image,
	/// An image that loads by itself, and has a fallback for when it fails.
	Unattended,
	Frame,
	Video,
	Background,
	Unloadable,
}

impl Kind {
	/// `None` for a tag that is none of our business.
	pub(super) fn of(tag: &Tag) -> Option<Self> {
		let marks = &tag.marks;
		let has = |key: &str| marks.get(key).is_some();
		let refused = !marks.problems.is_empty();
		let wanted = is_plain(tag) || tag.sources.iter().any(|source| source.marks.has_file());
		let has_own_source = || tag.original("src").or(tag.original("srcset")).is_some() || !tag.sources.is_empty();
		Some(match tag.name.as_str() {
			"img" if wanted || marks.has_file() => Self::Image,
			"img" if has("error") && has_own_source() => Self::Unattended,
			"img" if has("error") || (has("loading") && !has_own_source()) => Self::Image,
			"iframe" | "object" if wanted || has("src") || refused => Self::Frame,
			"video" | "audio" if wanted || has("src") || has("poster") || refused => Self::Video,
			"img" | "iframe" | "object" | "video" | "audio" | "source" => marks.content().map(|_| Self::Unloadable)?,
			name if marks.has_background() && !name.contains(':') => Self::Background,
			name if marks.has_file() && BOXES.split(' ').any(|known| known == name) => Self::Background,
			_ if marks.content().is_some() || refused => Self::Unloadable,
			_ => return None,
		})
	}
}

pub(super) fn why_unloadable(tag: &Tag) -> Vec<Error> {
	let name = |(key, url): &(&str, yew::AttrValue)| {
		let why = ["is not loaded, since a <", &tag.name, "> here takes no `", key, "` mark"];
		refuse("the URL", url, &why.concat())
	};
	(tag.marks.problems.iter().cloned()).chain(tag.marks.content().map(name)).collect()
}

pub(super) fn is_plain(tag: &Tag) -> bool {
	tag.get(PLAIN).is_some()
}

/// Whether a browser goes to the network for `url`, or for the first file of a `srcset`.
pub(super) fn is_fetched(url: &str) -> bool {
	let has = |scheme: &&str| starts_with_any_case(url.trim_ascii_start(), scheme);
	!["data:", "blob:", "about:"].iter().any(has)
}

/// The attributes of `tag` that hold a file to fetch, and not the preview of a marked one.
pub(super) fn plain_urls(tag: &Tag) -> Vec<&'static str> {
	let mut names = match tag.name.as_str() {
		_ if tag.marks.has_file() => vec![],
		"img" | "source" => vec!["srcset", "src"],
		"iframe" if tag.get("srcdoc").is_none() => vec!["src"],
		"video" => vec!["src"],
		_ => vec![],
	};
	names.extend((tag.name == "video" && tag.marks.get("poster").is_none()).then_some("poster"));
	names.retain(|name| tag.original(name).is_some_and(|url| is_fetched(&url)));
	names
}

/// Whether `tag` would fetch a file of its own accord, and its author has not asked for that.
pub(super) fn can_be_made_lazy(tag: &Tag) -> bool {
	let urgent = tag.says("loading", "eager") || tag.says("fetchpriority", "high");
	matches!(tag.name.as_str(), "img" | "iframe" | "video")
		&& !urgent
		&& (tag.sources.iter().chain([tag])).any(|tag| !plain_urls(tag).is_empty())
}
