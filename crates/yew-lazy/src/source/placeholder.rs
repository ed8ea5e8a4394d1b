use yew::html::ImplicitClone;
use yew::{AttrValue, Html};

use super::text::{is_contained, push_escape, refuse, starts_with_any_case, url_characters};
use super::{Linked, Paint, UrlRule, css_url, rewrite};
use crate::error::Error;
use crate::opt_in::{HTML_PLACEHOLDERS, OptInRc, PLACEHOLDERS};

/// What shows in the content's place while it loads, or after it has failed.
///
/// All but [`html`](Self::html) are painted as the element's own background. A malformed one is
/// reported through `on_error`, and the content loads without it. All but a colour are decoded,
/// fetched or rendered only once the content is near. The default is the provider's.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Placeholder {
	/// `None` for the provider's.
	kind: Option<OptInRc<Kind>>,
	keeps_previous: bool,
}

#[derive(Debug, PartialEq)]
enum Kind {
	Nothing,
	View(View),
	/// The name tells two painters of the same text apart.
	Text(&'static str, AttrValue, Linked<Painter>),
	Derived(UrlRule, Linked<Painter>),
}

/// Markup, with the code that compares it.
#[derive(Debug)]
struct View(Html, Linked<fn(&Html, &Html) -> bool>);

impl PartialEq for View {
	fn eq(&self, other: &Self) -> bool {
		(self.1.0)(&self.0, &other.0)
	}
}

pub(super) type Painter = fn(&str) -> Result<Paint, Error>;

impl Placeholder {
	/// A CSS colour, such as `#89a`, `rgb(20 40 60)` or `var(--surface)`.
	pub fn color(color: impl Into<AttrValue>) -> Self {
		Self::painted("color", color.into(), paint_color)
	}

	/// An image, as it is. Many elements can share one file.
	pub fn image(url: impl Into<AttrValue>) -> Self {
		Self::painted("image", url.into(), paint_image)
	}

	/// A small copy of the image, about 24 pixels wide, shown blurred.
	///
	/// A `data:` URL costs no request and gets a true Gaussian blur. A browser lets no background
	/// filter a separate file, so any other URL is softened only by being scaled up. So is one under
	/// `Fit::Contain` or a `focus`, which must keep its own shape to lie where the image will.
	pub fn blur(url: impl Into<AttrValue>) -> Self {
		Self::painted("blur", url.into(), paint_blur)
	}

	/// As [`blur`](Self::blur), at the URL that `rule` makes of the image's own, as in
	/// `Placeholder::derived(UrlRule::query("width", "24"))`. A video's comes from its poster.
	pub fn derived(rule: UrlRule) -> Self {
		Self::of(Kind::Derived(rule, Linked(paint_blur)))
	}

	/// Any markup, such as a spinner or a skeleton.
	pub fn html(view: Html) -> Self {
		HTML_PLACEHOLDERS.turn_on();
		Self::of(Kind::View(View(view, Linked(Html::eq))))
	}

	/// No placeholder, even if the provider has one.
	pub fn none() -> Self {
		Self::of(Kind::Nothing)
	}

	/// Shows this placeholder only while there is no image yet. When `src` changes, the old
	/// image then stays until the new one has loaded, as it does with no placeholder.
	///
	/// ```
	/// # use yew_lazy::Placeholder;
	/// let first_time_only = Placeholder::color("#789").keep_previous();
	/// ```
	#[must_use]
	pub fn keep_previous(mut self) -> Self {
		self.keeps_previous = true;
		self
	}

	fn of(kind: Kind) -> Self {
		PLACEHOLDERS.turn_on();
		Self { kind: Some(OptInRc::new(kind)), keeps_previous: false }
	}

	fn kind(&self) -> &Kind {
		self.kind.as_deref().unwrap_or(&Kind::Nothing)
	}

	pub(crate) fn given(&self) -> Option<Self> {
		(self.kind.is_some() || self.keeps_previous).then(|| self.clone())
	}

	pub(crate) fn replaces_previous(&self) -> bool {
		!self.keeps_previous && !matches!(self.kind(), Kind::Nothing)
	}

	pub(crate) fn is_costly(&self) -> bool {
		!matches!(self.kind(), Kind::Nothing | Kind::Text("color", ..))
	}

	pub(super) fn painted(name: &'static str, text: AttrValue, painter: Painter) -> Self {
		Self::of(Kind::Text(name, text, Linked(painter)))
	}

	pub(crate) fn derived_from(&self, picture: Option<&str>) -> Option<Self> {
		let Kind::Derived(rule, painter) = self.kind() else {
			return None;
		};
		let small = picture.and_then(|picture| small_copy(rule, picture));
		Some(Self {
			keeps_previous: self.keeps_previous,
			..Self::of(small.map_or(Kind::Nothing, |small| Kind::Text("blur", small, *painter)))
		})
	}

	pub(crate) fn view(&self) -> Option<&Html> {
		match self.kind() {
			Kind::View(view) if HTML_PLACEHOLDERS.is_on() => Some(&view.0),
			_ => None,
		}
	}

	pub(crate) fn paint(&self, src: Option<&str>) -> Result<Paint, Error> {
		match (self.kind(), src) {
			(Kind::Text(_, text, painter), _) => (painter.0)(text.trim_ascii()),
			(Kind::Derived(rule, painter), Some(src)) => {
				small_copy(rule, src).map_or(Ok(Paint::default()), |small| (painter.0)(&small))
			}
			_ => Ok(Paint::default()),
		}
	}
}

/// `None` if the rule does not apply: the whole picture must not be fetched ahead of its time.
fn small_copy(rule: &UrlRule, picture: &str) -> Option<AttrValue> {
	let small = rewrite(std::slice::from_ref(rule), &picture.to_owned().into());
	(small != picture).then_some(small)
}

fn paint_color(color: &str) -> Result<Paint, Error> {
	let is_name = |name: &str| !name.is_empty() && name.bytes().all(|b| b.is_ascii_alphabetic());
	let valid = match (color.strip_prefix('#'), color.split_once('(')) {
		(Some(hex), _) => matches!(hex.len(), 3 | 4 | 6 | 8) && hex.bytes().all(|b| b.is_ascii_hexdigit()),
		(_, Some((function, _))) => {
			function.split('-').all(is_name)
				&& is_contained(color)
				&& color.ends_with(')')
				&& !color.to_ascii_lowercase().contains("url(")
		}
		_ => is_name(color),
	};
	if !valid {
		return Err(refuse("the placeholder", color, "is not a CSS colour"));
	}
	Ok(Paint { color: Some(color.to_owned()), ..Paint::default() })
}

fn paint_image(url: &str) -> Result<Paint, Error> {
	match url_characters(url).next() {
		Some(_) => Ok(Paint::image(url)),
		None => Err(Error::invalid("the placeholder image has no URL")),
	}
}

/// Wraps an inline picture in an SVG that blurs it. An SVG image can load nothing from outside.
fn paint_blur(url: &str) -> Result<Paint, Error> {
	if !starts_with_any_case(url, "data:") {
		return paint_image(url);
	}
	// With no `viewBox` the SVG takes the shape of the box. Blurring fades the edges out, so the
	// transfer function makes them opaque again.
	let mut svg = String::from(
		"data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'%3E\
         %3Cfilter id='b' color-interpolation-filters='sRGB'%3E\
         %3CfeGaussianBlur stdDeviation='12'/%3E%3CfeComponentTransfer%3E\
         %3CfeFuncA type='linear' slope='5'/%3E%3C/feComponentTransfer%3E%3C/filter%3E\
         %3Cimage width='100%25' height='100%25' preserveAspectRatio='xMidYMid slice' \
         filter='url(%23b)' href='",
	);
	for character in url_characters(url) {
		match character {
			'&' => svg.push_str("&amp;"),
			'<' => svg.push_str("&lt;"),
			'\'' => svg.push_str("&apos;"),
			'%' | '#' => push_escape(&mut svg, character as u8),
			_ => svg.push(character),
		}
	}
	Ok(Paint { unfiltered: Some(css_url(url)), ..Paint::image(&(svg + "'/%3E%3C/svg%3E")) })
}

impl ImplicitClone for Placeholder {}

impl From<Html> for Placeholder {
	fn from(view: Html) -> Self {
		Self::html(view)
	}
}

prop_takes!(Placeholder: Html);
prop_takes_option!(Placeholder: Placeholder);
