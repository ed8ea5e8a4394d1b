use std::cell::{Cell, RefCell};

use web_sys::Element;

use super::Backdrop;
use crate::dom::overlay::Overlay;
use crate::dom::transitions;
use crate::observe::style;
use crate::source::{Paint, Placement};

/// What the page's CSS, our defaults included, says of where a background lies.
#[derive(Clone, Copy, PartialEq)]
enum CssPlacement {
	/// Nothing. A shorthand such as `background: navy` comes to this too, since it resets our defaults.
	Unsaid,
	/// It covers the box, around its centre.
	Centred,
	/// It has a position, but no size.
	Unsized,
	Other,
}

#[derive(Default)]
pub(super) struct LayerPainter {
	overlay: Overlay,
	placement: Cell<Option<CssPlacement>>,
	classes: RefCell<String>,
}

impl LayerPainter {
	/// Paints `pictures`, and `placeholder` where the main one is missing. `sent` takes the place of all images.
	pub(super) fn paint(
		&self,
		element: &Element,
		backdrop: &Backdrop,
		pictures: &[Option<String>],
		placeholder: &Paint,
		sent: Option<String>,
	) {
		let has_image = sent.is_some() || placeholder.image.is_some() || !pictures.is_empty();
		let placement = has_image.then(|| self.placement(element));
		let centre = Placement::default();
		let mut styles = placeholder.declarations(&centre);
		// Where the picture has a size, the placeholder shares it, and the position.
		let sized = matches!(placement, Some(CssPlacement::Centred | CssPlacement::Other));
		let fit = (backdrop.fit.iter()).filter(|_| placement == Some(CssPlacement::Unsaid));
		styles.retain(|(name, _)| match *name {
			"background-color" => true,
			"background-image" => false,
			"background-position" if placement == Some(CssPlacement::Unsized) => false,
			name => !sized && fit.clone().all(|(ours, _)| *ours != name),
		});
		styles.extend(fit.map(|(name, value)| (*name, value.as_str())));
		let centred = match placement {
			Some(CssPlacement::Unsaid) => backdrop.fit.is_empty(),
			placement => placement == Some(CssPlacement::Centred),
		};
		let image = sent.or_else(|| backdrop.css(pictures, placeholder.css_image(centred)));
		styles.extend(image.as_deref().map(|image| ("background-image", image)));
		self.overlay.apply(element, &styles);
	}

	pub(super) fn clear(&self, element: &Element) {
		self.overlay.apply(element, &[]);
		self.placement.take();
	}

	/// It is read with no size of ours on the element, once there is an image, and again only for other classes:
	/// reading updates the page's styles.
	fn placement(&self, element: &Element) -> CssPlacement {
		let before = self.classes.replace(element.class_name());
		if before != *self.classes.borrow() && self.placement.take().is_some() {
			self.overlay.keep_only(element, "background-image");
			transitions::cancel_all();
		}
		let read = || {
			// Of a list, the last is the main picture's.
			let last = |name| Some(style(element, name).rsplit(", ").next()?.to_owned());
			let (size, position) = (last("background-size")?, last("background-position")?);
			Some(match (size.as_str(), position.as_str()) {
				("", _) => return None,
				("auto" | "auto auto", "0% 0%") => CssPlacement::Unsaid,
				("auto" | "auto auto", _) => CssPlacement::Unsized,
				("cover", "50% 50%") => CssPlacement::Centred,
				_ => CssPlacement::Other,
			})
		};
		self.placement.set(self.placement.get().or_else(read));
		self.placement.get().unwrap_or(CssPlacement::Unsaid)
	}
}
