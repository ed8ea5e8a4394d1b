//! How an image looks while it has no picture.

use yew::AttrValue;

use super::{Holding, ImageDriver};
use crate::clock::window;
use crate::load::LoadState;
use crate::load::driver::write_attribute;

impl ImageDriver {
    /// Keeps the box, and shows the alt text only after a failure.
    pub(super) fn dress(&self, state: LoadState) {
        let content = self.content.borrow();
        let (failed, holding) = (state == LoadState::Error, self.holding.get());
        let has_alt = !self.image.alt().is_empty();
        let alt_shows = failed && !content.covers_failure && has_alt;
        // Every picture of a page comes through here as it mounts, so each DOM call counts.
        if holding == Holding::Blank {
            let blank = Some(self.blank()).filter(|_| !alt_shows);
            write_attribute(&self.image, "src", blank.as_deref());
        }
        let mut styles = Vec::new();
        // Alt text would show until the blank, or the picture, has been decoded.
        if !state.is_settled() && has_alt {
            styles.push(("color", "transparent"));
        }
        if state == LoadState::Loading && content.whole && holding != Holding::Adopted {
            // Moves the picture out of its box, and leaves the placeholder behind it in place.
            styles.push(("object-position", "-99999px -99999px"));
        }
        let shapeless = alt_shows || (content.blank.is_some() && state != LoadState::Loaded);
        let ratio = shapeless.then(|| self.size()).flatten();
        let ratio = ratio.map(|(width, height)| format!("{width} / {height}"));
        styles.extend(ratio.as_deref().map(|ratio| ("aspect-ratio", ratio)));
        if alt_shows {
            // Alt text is laid out as text, which would lose the box.
            self.overlay.lay(&self.image, &[]);
            if self.is_inline() {
                styles.push(("display", "inline-block"));
            }
        }
        self.overlay.lay(&self.image, &styles);
    }

    pub(super) fn size(&self) -> Option<(u32, u32)> {
        let read = |name: &str| self.image.get_attribute(name)?.parse().ok();
        read("width").zip(read("height"))
    }

    pub(super) fn is_inline(&self) -> bool {
        let style = window().and_then(|window| window.get_computed_style(&self.image).ok()?);
        style.is_some_and(|style| {
            style
                .get_property_value("display")
                .is_ok_and(|display| display == "inline")
        })
    }

    /// An empty picture of the declared size, so that CSS sizes the box as it will size the real one.
    pub(super) fn blank(&self) -> AttrValue {
        self.content.borrow().blank.clone().unwrap_or_else(|| {
            let (width, height) = self.size().unwrap_or((300, 150));
            format!("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='{width}' height='{height}'/%3E").into()
        })
    }

    /// Whether the request that the element has finished is for content, and not for the blank.
    pub(super) fn shows_content(&self) -> bool {
        let (current, blank) = (self.image.current_src(), self.blank());
        let base = self.image.base_uri().ok().flatten().unwrap_or_default();
        !current.is_empty()
            && web_sys::Url::new_with_base(&blank, &base)
                .map_or(true, |blank| blank.href() != current)
    }
}
