use std::fmt;
use std::rc::Rc;

use yew::AttrValue;
use yew::html::ImplicitClone;

use super::arrange::{Arrange, arrange};
use super::text::{push_escape, starts_with_any_case};
use super::{Linked, media};
use crate::error::Error;
use crate::opt_in::{PICTURE_SOURCES, URL_RULES};

/// Rewrites each URL before it is requested, be it that of an image, a video or a frame.
///
/// Rules run in the order given, each on the result of the last. They leave `data:` and `blob:`
/// URLs alone, and cannot move a foreign frame to the page's origin. A rule may run many times for one image, so it
/// must always give the same answer: bust a cache with a version, never with the time.
///
/// ```
/// use yew_lazy::UrlRule;
///
/// let rules = vec![
///     UrlRule::new(|url| format!("https://cdn.example{url}")).when(|url| url.starts_with('/')),
///     UrlRule::query("v", "7"),
///     UrlRule::query("format", "avif").format("image/avif"),
/// ];
/// ```
#[derive(Clone)]
pub struct UrlRule {
	apply: Rc<dyn Fn(&AttrValue) -> AttrValue>,
	format: Option<(Result<AttrValue, Error>, Linked<Arrange>)>,
}

impl UrlRule {
	/// Replaces each URL by what `rewrite` makes of it.
	pub fn new(rewrite: impl Fn(&str) -> String + 'static) -> Self {
		URL_RULES.turn_on();
		let apply = move |url: &AttrValue| {
			let is_local = |scheme| starts_with_any_case(url.trim_ascii_start(), scheme);
			if is_local("data:") || is_local("blob:") { url.clone() } else { rewrite(url).into() }
		};
		Self { apply: Rc::new(apply), format: None }
	}

	/// Sets a query parameter, in place of any of that name. Name and value are percent-encoded.
	pub fn query(name: impl AsRef<str>, value: impl AsRef<str>) -> Self {
		let (name, value) = (encode(name.as_ref()), encode(value.as_ref()));
		Self::new(move |url| with_parameter(url, &name, &value))
	}

	/// Applies the rule only to URLs that pass `test`.
	#[must_use]
	pub fn when(self, test: impl Fn(&str) -> bool + 'static) -> Self {
		let Self { apply, format } = self;
		let apply = Rc::new(move |url: &AttrValue| if test(url) { apply(url) } else { url.clone() });
		Self { apply, format }
	}

	/// Applies the rule only in browsers that decode this media type, such as `image/avif`.
	///
	/// The result is offered as a `<source>` of that type, so the browser decides, in server HTML
	/// too. Of several format rules, only the first that it supports applies.
	#[must_use]
	pub fn format(mut self, mime: impl AsRef<str>) -> Self {
		let mime = media::mime(mime.as_ref()).map(Into::into);
		PICTURE_SOURCES.turn_on();
		self.format = Some((mime, Linked(arrange)));
		self
	}

	pub(super) fn mime(&self) -> Option<&AttrValue> {
		self.format.as_ref()?.0.as_ref().ok()
	}

	pub(super) fn arrange(&self) -> Option<Linked<Arrange>> {
		Some(self.format.as_ref()?.1)
	}

	pub(super) fn problem(&self) -> Option<Error> {
		self.format.as_ref()?.0.as_ref().err().cloned()
	}
}

pub(crate) fn rewrite(rules: &[UrlRule], url: &AttrValue) -> AttrValue {
	match URL_RULES.is_on() {
		true => rewrite_for(rules, url, None),
		false => url.clone(),
	}
}

pub(super) fn rewrite_for(rules: &[UrlRule], url: &AttrValue, format: Option<usize>) -> AttrValue {
	let rules = rules.iter().enumerate();
	rules
		.filter(|(index, rule)| rule.format.is_none() || format == Some(*index))
		.fold(url.clone(), |url, (_, rule)| (rule.apply)(&url))
}

fn encode(text: &str) -> String {
	let mut out = String::new();
	for byte in text.bytes() {
		if byte.is_ascii_alphanumeric() || b"-._~,:/".contains(&byte) {
			out.push(byte.into());
		} else {
			push_escape(&mut out, byte);
		}
	}
	out
}

fn with_parameter(url: &str, name: &str, value: &str) -> String {
	let url = url.trim_ascii();
	let (address, fragment) = (url.find('#')).and_then(|at| url.split_at_checked(at)).unwrap_or((url, ""));
	let (path, query) = address.split_once('?').unwrap_or((address, ""));
	let mut out = [path, "?"].concat();
	for pair in query.split('&') {
		if !pair.is_empty() && pair.split('=').next() != Some(name) {
			out.extend([pair, "&"]);
		}
	}
	out.extend([name, "=", value, fragment]);
	out
}

impl PartialEq for UrlRule {
	fn eq(&self, other: &Self) -> bool {
		Rc::ptr_eq(&self.apply, &other.apply) && self.format == other.format
	}
}

impl fmt::Debug for UrlRule {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		(f.debug_struct("UrlRule")).field("format", &self.mime()).finish_non_exhaustive()
	}
}

impl ImplicitClone for UrlRule {}
