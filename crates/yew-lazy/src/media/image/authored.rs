use std::rc::Rc;

use web_sys::HtmlImageElement;
use yew::AttrValue;

use super::sizeless::RunMember;
use super::waiting::{Waiting, declared_size};
use crate::dom::write_attribute;
use crate::media::sources;
use crate::source::{Resolved, Selection, Srcset};

#[derive(Clone, PartialEq)]
pub(crate) enum Meanwhile {
	Blank,
	/// The author's own sources, such as a small copy. They show until the file has loaded.
	Preview(Resolved),
	/// The author's `src`, behind a `srcset` of the blank. It is not fetched, yet scripts and selectors still find it.
	Dormant(AttrValue),
}

#[derive(PartialEq)]
pub(crate) struct Authored {
	pub meanwhile: Meanwhile,
	/// The element came with its real sources, from a server or as a copy.
	pub has_sources: bool,
	/// With no declared size, it gets a box all the same, for its placeholder.
	pub wants_box: bool,
	pub member: Rc<RunMember>,
}

impl Authored {
	pub(super) fn has_preview(&self) -> bool {
		matches!(self.meanwhile, Meanwhile::Preview(_))
	}

	pub(super) fn wait(&self, image: &HtmlImageElement, blank: &AttrValue) {
		match &self.meanwhile {
			Meanwhile::Blank => sources::clear(image, Some(blank)),
			Meanwhile::Preview(preview) => sources::write(image, preview),
			Meanwhile::Dormant(src) => {
				let blank = Selection { srcset: Srcset::url(blank.clone()), ..Selection::default() };
				write_attribute(image, "srcset", blank.resolve(&Default::default()).srcset.as_deref());
				sources::clear_alternatives(image);
				write_attribute(image, "sizes", None);
				write_attribute(image, "src", Some(src));
			}
		}
	}

	pub(super) fn request(&self, image: &HtmlImageElement, resolved: &Resolved, lazy: bool) {
		if !self.has_preview() {
			sources::clear(image, None);
			return sources::write_afresh(image, resolved, lazy);
		}
		let same_src = image.get_attribute("src").as_deref() == resolved.src.as_deref();
		sources::write_over(image, resolved, lazy);
		// The preview may be the very file that is chosen, and only a write of `src` is sure to bring an event.
		if let Some(src) = resolved.src.as_ref().filter(|_| same_src) {
			image.set_src(src);
		}
	}

	/// Whether it takes no room until its file has a size, as a plain image does.
	pub(super) fn is_boxless(&self, image: &HtmlImageElement) -> bool {
		!self.has_preview() && !self.wants_box && declared_size(image).is_none()
	}

	/// What takes the place of an ordinary image's `look`. `covered` says that an error placeholder shows.
	pub(super) fn look(&self, image: &HtmlImageElement, look: Waiting, covered: bool) -> Waiting {
		match look {
			_ if self.has_preview() && covered => Waiting::Hidden,
			_ if self.has_preview() => Waiting::Preview,
			Waiting::Blank | Waiting::Hidden if self.is_boxless(image) => Waiting::Boxless,
			_ => look,
		}
	}
}
