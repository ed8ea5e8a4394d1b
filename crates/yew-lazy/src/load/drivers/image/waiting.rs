//! How an image looks while it has no picture. The rules are in the stylesheet.

use std::cell::Cell;

use web_sys::HtmlImageElement;

use crate::load::driver::write_attribute;
use crate::load::stylesheet::WAITING;
use crate::load::transitions;

/// An empty picture with no size of its own. Without a `src`, an image is laid out as its alt text.
pub(super) const BLANK: &str = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E";

/// In each of these the image keeps the box that its declared size gives it, or 300 by 150 pixels.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Waiting {
    /// It holds the blank.
    Blank,
    /// Whatever has arrived shows.
    Arriving,
    /// Nothing shows, though the picture may be there.
    Hidden,
    /// The alt text shows, as on a plain image that has failed.
    Alt,
    /// The alt text shows over a placeholder, with no broken-image icon.
    Caption,
}

/// The `width` and `height` attributes.
pub(super) fn declared_size(image: &HtmlImageElement) -> Option<(u32, u32)> {
    let read = |name: &str| {
        let side = image.get_attribute(name)?.parse().ok();
        side.filter(|side| *side > 0)
    };
    read("width").zip(read("height"))
}

/// What has been written on one image.
#[derive(Default)]
pub(super) struct WaitingStyle {
    look: Cell<Option<Waiting>>,
    sized: Cell<bool>,
}

impl WaitingStyle {
    /// `None` leaves the image to the page. Call this after each render too, which may have replaced `style`.
    pub(super) fn set(&self, image: &HtmlImageElement, look: Option<Waiting>) {
        let before = self.look.replace(look);
        if before != look {
            let name = look.map(|look| match look {
                Waiting::Blank => "blank",
                Waiting::Arriving => "arriving",
                Waiting::Hidden => "hidden",
                Waiting::Alt => "alt",
                Waiting::Caption => "caption",
            });
            write_attribute(image, WAITING, name);
        }
        if before != look && matches!(look, Some(Waiting::Alt | Waiting::Caption)) {
            transitions::skip(image, "color");
        }
        let size = look.and_then(|_| declared_size(image));
        if self.sized.replace(size.is_some()) || size.is_some() {
            let (style, (width, height)) = (image.style(), size.unzip());
            for (name, side) in [
                ("--lazy-natural-width", width),
                ("--lazy-natural-height", height),
            ] {
                let text = side.map(|side| side.to_string()).unwrap_or_default();
                let _ = style.set_property(name, &text);
            }
        }
    }
}
