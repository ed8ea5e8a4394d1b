//! Writes a background's images and its placeholder on the element.

use std::cell::{Cell, RefCell};

use web_sys::Element;

use super::Backdrop;
use crate::dom::overlay::Overlay;
use crate::dom::transitions;
use crate::observe::style;
use crate::source::{Paint, Placement};

/// What the page's CSS, our defaults included, says of where a background lies.
#[derive(Clone, Copy, PartialEq)]
enum Laying {
    /// Nothing. A shorthand such as `background: navy` comes to this too, since it resets our defaults.
    Unsaid,
    /// It covers the box, around its centre.
    Centred,
    /// It has a position, but no size.
    Unsized,
    Other,
}

#[derive(Default)]
pub(super) struct Canvas {
    overlay: Overlay,
    laying: Cell<Option<Laying>>,
    /// The element's classes when that was read.
    classes: RefCell<String>,
}

impl Canvas {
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
        let laying = has_image.then(|| self.laying(element));
        let centre = Placement::default();
        let mut styles = placeholder.declarations(&centre);
        // Where the picture has a size, the placeholder shares it, and the position.
        let sized = matches!(laying, Some(Laying::Centred | Laying::Other));
        let fit = (backdrop.fit.iter()).filter(|_| laying == Some(Laying::Unsaid));
        styles.retain(|(name, _)| match *name {
            "background-color" => true,
            "background-image" => false,
            "background-position" if laying == Some(Laying::Unsized) => false,
            name => !sized && fit.clone().all(|(ours, _)| *ours != name),
        });
        styles.extend(fit.map(|(name, value)| (*name, value.as_str())));
        let centred = match laying {
            Some(Laying::Unsaid) => backdrop.fit.is_empty(),
            laying => laying == Some(Laying::Centred),
        };
        let image = sent.or_else(|| backdrop.css(pictures, placeholder.css_image(centred)));
        styles.extend(image.as_deref().map(|image| ("background-image", image)));
        self.overlay.apply(element, &styles);
    }

    pub(super) fn clear(&self, element: &Element) {
        self.overlay.apply(element, &[]);
        self.laying.take();
    }

    /// It is read with no size of ours on the element, once there is an image, and again only for other classes:
    /// reading updates the page's styles.
    fn laying(&self, element: &Element) -> Laying {
        let before = self.classes.replace(element.class_name());
        if before != *self.classes.borrow() && self.laying.take().is_some() {
            self.overlay.keep_only(element, "background-image");
            transitions::cancel_all();
        }
        let read = || {
            // Of a list, the last is the main picture's.
            let last = |name| Some(style(element, name).rsplit(", ").next()?.to_owned());
            let (size, position) = (last("background-size")?, last("background-position")?);
            Some(match (size.as_str(), position.as_str()) {
                ("", _) => return None,
                ("auto" | "auto auto", "0% 0%") => Laying::Unsaid,
                ("auto" | "auto auto", _) => Laying::Unsized,
                ("cover", "50% 50%") => Laying::Centred,
                _ => Laying::Other,
            })
        };
        self.laying.set(self.laying.get().or_else(read));
        self.laying.get().unwrap_or(Laying::Unsaid)
    }
}
