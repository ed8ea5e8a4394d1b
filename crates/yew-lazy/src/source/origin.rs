//! Keeps a frame's page from another origin from running as ours, as it would from a proxy or a blob.

use web_sys::Url;
use yew::AttrValue;

use super::text::url_characters;
use super::{UrlRule, rewrite};
use crate::clock::window;
use crate::error::warn;

/// The origin of `url`. `None` on a server, and for a URL that has none, such as a `data:` URL.
pub(crate) fn origin(url: &str) -> Option<String> {
	let base = window()?.document()?.base_uri().ok()??;
	Some(Url::new_with_base(url, &base).ok()?.origin()).filter(|origin| origin != "null")
}

pub(crate) fn has_our_origin(url: &str) -> bool {
	origin(url).is_some_and(|origin| window().is_some_and(|window| window.origin() == origin))
}

/// The URL for a frame that is sent from `from` to `to`.
pub(crate) fn redirect_frame(from: &AttrValue, to: AttrValue) -> AttrValue {
	if *from != to && has_our_origin(&to) && !has_our_origin(from) {
		warn("a rule or a retry would give a foreign frame this page's origin, and is ignored");
		return from.clone();
	}
	to
}

/// A frame's URL after the rules. A server does not know its origin, so it gives none if they change the host.
pub(crate) fn rewrite_frame(rules: &[UrlRule], url: &AttrValue) -> Option<AttrValue> {
	let to = redirect_frame(url, rewrite(rules, url));
	(window().is_some() || host(url).is_none_or(|from| Some(from) == host(&to))).then_some(to)
}

/// The scheme and the host as they are written, unless `url` is relative.
fn host(url: &str) -> Option<String> {
	let url: String = url_characters(url).take_while(|it| !matches!(it, '?' | '#')).collect();
	let parts: Vec<&str> = url.split(['/', '\\']).take(3).collect();
	let is_absolute = parts.first()?.contains(':') || parts.starts_with(&["", ""]);
	is_absolute.then(|| parts.join("/"))
}
