use super::css_url;
use crate::opt_in::PLACEHOLDERS;

/// Safe CSS values for an element's background.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Paint {
	pub color: Option<String>,
	pub image: Option<String>,
	/// The small picture itself, where `image` is a filter that crops it around its centre.
	pub unfiltered: Option<String>,
	/// `image` does not have the shape of the picture, and is stretched over the box.
	pub shapeless: bool,
}

/// Where a picture lies in its box. By default it covers the box, around its centre.
#[derive(Clone, Debug, Default)]
pub(crate) struct Placement {
	pub contained: bool,
	/// A CSS position other than the centre.
	pub position: Option<String>,
	/// The box has padding, which the picture leaves free.
	pub padded: bool,
}

impl Paint {
	pub(super) fn image(url: &str) -> Self {
		Self { image: Some(css_url(url)), ..Self::default() }
	}

	#[inline(always)]
	pub(crate) fn is_empty(&self) -> bool {
		!PLACEHOLDERS.is_on() || (self.color.is_none() && self.image.is_none())
	}

	pub(crate) fn css_image(&self, centred: bool) -> Option<&str> {
		let unfiltered = self.unfiltered.as_deref().filter(|_| !centred);
		unfiltered.or(self.image.as_deref())
	}

	pub(crate) fn declarations<'a>(&'a self, at: &'a Placement) -> Vec<(&'static str, &'a str)> {
		let mut all = Vec::new();
		all.extend((self.color.as_deref()).map(|color| ("background-color", color)));
		let Some(image) = self.css_image(!at.contained && at.position.is_none()) else {
			return all;
		};
		let size = match (at.contained, self.shapeless) {
			(false, _) => "cover",
			(true, false) => "contain",
			(true, true) => "100% 100%",
		};
		let position = at.position.as_deref().unwrap_or("center");
		all.extend([("background-image", image), ("background-size", size), ("background-position", position)]);
		all.extend((at.contained || at.padded).then_some(("background-repeat", "no-repeat")));
		all.extend(at.padded.then_some(("background-origin", "content-box")));
		all
	}
}
