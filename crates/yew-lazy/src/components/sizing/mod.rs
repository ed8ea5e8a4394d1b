use yew::virtual_dom::VTag;

use super::element::add_attribute;
use super::focus::Focus;
use crate::dom::stylesheet::Declaration;
use crate::error::Error;
use crate::source::Placement;

/// How an image fills a box of another shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fit {
	/// It covers the box, and is cropped.
	Cover,
	/// All of it shows, with empty bands.
	Contain,
}

impl Fit {
	pub(super) fn css(self) -> &'static str {
		match self {
			Self::Cover => "cover",
			Self::Contain => "contain",
		}
	}
}

/// Something to take the size of, in place of `width` and `height`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fill {
	/// The parent element, which needs a size of its own.
	Parent,
	/// The browser's window.
	Window,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Sizing {
	pub width: Option<u32>,
	pub height: Option<u32>,
	pub ratio: Option<f64>,
	pub fit: Option<Fit>,
	pub focus: Option<Focus>,
	pub fill: Option<Fill>,
}

impl Sizing {
	pub(crate) fn with_fit(self, fit: Option<Fit>, focus: Option<Focus>) -> Self {
		Self { fit, focus, ..self }
	}

	pub(crate) fn checked(mut self, problems: &mut Vec<Error>) -> Self {
		for (name, side) in [("width", &mut self.width), ("height", &mut self.height)] {
			if side.take_if(|side| *side == 0).is_some() {
				let remedy = "` is 0; give the size in pixels, or leave it out";
				problems.push(Error::invalid(["`", name, remedy].concat()));
			}
		}
		let bad_ratio = self.ratio.take_if(|it| !(0.001..=1000.0).contains(it));
		let remedy = "`ratio` is the width over the height, from 0.001 to 1000";
		problems.extend(bad_ratio.map(|_| Error::invalid(remedy)));
		problems.extend(self.focus.and_then(Focus::problem));
		let whole = |side: f64| Some(((side + 0.5) as u32).max(1));
		match (self.width, self.height, self.ratio) {
			(Some(width), None, Some(ratio)) => self.height = whole(f64::from(width) / ratio),
			(None, Some(height), Some(ratio)) => self.width = whole(f64::from(height) * ratio),
			_ => {}
		}
		self
	}

	pub(crate) fn apply(&self, tag: &mut VTag) {
		let text = |side: Option<u32>| side.map(|side| side.to_string().into());
		let width = text(self.width).or(self.ratio.map(|_| "100%".into()));
		add_attribute(tag, "width", &width);
		add_attribute(tag, "height", &text(self.height));
	}

	/// The styles that the props ask for. None is `display`, so that nothing keeps a class from hiding the element.
	pub(crate) fn defaults(&self) -> Vec<Declaration> {
		let mut all = Vec::new();
		let ratio = (self.ratio).map(|ratio| ((ratio * 1e5 + 0.5) as u32).to_string() + "/100000");
		// Under `height: auto` the file's shape would win, and leave nothing to fit.
		let ratio = ratio.or_else(|| self.fit.and(self.declared_shape()));
		all.extend(ratio.map(|ratio| ("aspect-ratio", ratio)));
		if let Some(fill) = self.fill {
			let (width, height) = match fill {
				Fill::Parent => ("100%", "100%"),
				Fill::Window => ("100vw", "100vh"),
			};
			all.extend([("width", width.into()), ("height", height.into())]);
			// On the baseline it would leave a gap below itself.
			all.push(("vertical-align", "top".into()));
		}
		let fit = self.fit.or(self.fill.map(|_| Fit::Cover));
		all.extend(fit.map(|fit| ("object-fit", fit.css().to_owned())));
		let focus = self.focus.and_then(Focus::css);
		all.extend(focus.map(|focus| ("object-position", focus)));
		all
	}

	/// The same for an element that stands in for the content, and has no size of its own.
	pub(crate) fn facade_defaults(&self) -> Vec<Declaration> {
		let pixels = |side: u32| side.to_string() + "px";
		let width = self.width.map(pixels).or(self.ratio.map(|_| "100%".into()));
		let height = self.height.filter(|_| width.is_none()).map(pixels);
		let mut all = vec![("display", "inline-grid".into())];
		all.push(("max-width", "100%".into()));
		all.extend(height.map(|height| ("height", height)));
		all.extend(width.map(|width| ("width", width)));
		all.extend(self.declared_shape().map(|shape| ("aspect-ratio", shape)));
		[all, self.defaults()].concat()
	}

	/// Where the props put the picture in its box, for a server that cannot ask the page's CSS.
	pub(crate) fn placement(&self) -> Placement {
		Placement {
			contained: self.fit == Some(Fit::Contain),
			position: (self.focus.filter(|focus| *focus != Focus::default())).and_then(Focus::css),
			padded: false,
		}
	}

	fn declared_shape(&self) -> Option<String> {
		Some(self.width?.to_string() + "/" + &self.height?.to_string())
	}
}

#[cfg(test)]
mod tests;
