//! How a load's state shows on its element: attribute, classes, placeholder and reveal.

use std::cell::RefCell;
use std::time::Duration;

use js_sys::JSON;
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement};
use yew::Classes;
use yew::html::ImplicitClone;

use super::state::LoadState;
use crate::clock::window;
use crate::dom::overlay::Overlay;
use crate::dom::stylesheet::{self, WAITING};
use crate::dom::transitions;
use crate::dom::write_attribute;
use crate::observe::style;
use crate::source::{Paint, Placement};

/// Marks an element to whose `style` a server has added, and holds the style that the client gives it.
pub(crate) const SERVER_PAINT: &str = "data-lazy-paint";

/// How content appears once it has loaded. Cached content, and readers who ask for reduced motion, get `Instant`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reveal {
    /// As it arrives.
    #[default]
    Instant,
    /// Whole, fading in for this long.
    Fade(Duration),
    /// Whole, sharpening for this long.
    BlurUp(Duration),
}

/// Class names for each state, for stylesheets that cannot use the `data-lazy` attribute.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct StateClasses {
    classes: Vec<(LoadState, Classes)>,
    on_parent: bool,
}

impl StateClasses {
    /// No classes yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds classes that the element has while it is in `state`.
    #[must_use]
    pub fn when(mut self, state: LoadState, classes: impl Into<Classes>) -> Self {
        self.classes.push((state, classes.into()));
        self
    }

    /// Puts the classes on the element's parent instead; for an image in a `<picture>`, on the parent of that.
    /// Default: `false`.
    #[must_use]
    pub fn parent(mut self, parent: bool) -> Self {
        self.on_parent = parent;
        self
    }

    fn bearer(&self, element: &Element) -> Option<Element> {
        if !self.on_parent {
            return Some(element.clone());
        }
        let parent = element.parent_element()?;
        match parent.local_name().as_str() {
            "picture" => parent.parent_element(),
            _ => Some(parent),
        }
    }
}

/// Where the page's CSS puts the picture of an image or a video. Reading it updates the page's styles.
fn read_placement(element: &Element) -> Placement {
    if !matches!(element.local_name().as_str(), "img" | "video") {
        return Placement::default();
    }
    let position = read_position(element);
    Placement {
        contained: matches!(&*style(element, "object-fit"), "contain" | "scale-down"),
        position: (!matches!(&*position, "" | "50% 50%")).then_some(position),
        padded: !matches!(&*style(element, "padding"), "" | "0px"),
    }
}

/// In WebKit the stylesheet hides an arriving picture by moving it, so it is shown for as long as this takes.
fn read_position(element: &Element) -> String {
    let position = style(element, "object-position");
    if position != "-99999px 0px" {
        return position;
    }
    let under = |look: &str| {
        write_attribute(element, WAITING, Some(look));
        transitions::skip(element, "object-position");
        transitions::cancel_all();
    };
    under("arriving");
    let position = style(element, "object-position");
    under("hidden");
    position
}

pub(crate) fn prefers_reduced_motion() -> bool {
    let query =
        window().and_then(|window| window.match_media("(prefers-reduced-motion: reduce)").ok());
    query.flatten().is_some_and(|query| query.matches())
}

#[wasm_bindgen]
extern "C" {
    type Animated;

    #[wasm_bindgen(method, catch)]
    fn animate(this: &Animated, keyframes: &JsValue, millis: f64) -> Result<JsValue, JsValue>;
}

impl Reveal {
    /// Plays the animation, and returns how long it lasts.
    pub(crate) fn play(self, element: &Element, over_placeholder: bool) -> Option<Duration> {
        let (keyframes, length) = match self {
            Self::Instant => return None,
            // The placeholder is the element's own background and fades with it, so from 0 it would blink.
            Self::Fade(length) if over_placeholder => (r#"[{"offset":0,"opacity":0.4}]"#, length),
            // What is first painted at 0 counts as the largest contentful paint only once the fade has ended.
            Self::Fade(length) => (r#"[{"offset":0,"opacity":0.01}]"#, length),
            Self::BlurUp(length) => (
                r#"[{"offset":0,"filter":"blur(12px)","clipPath":"inset(0)"},{"clipPath":"inset(0)"}]"#,
                length,
            ),
        };
        if prefers_reduced_motion() {
            return None;
        }
        let (keyframes, millis) = (JSON::parse(keyframes).ok()?, length.as_secs_f64() * 1e3);
        element
            .unchecked_ref::<Animated>()
            .animate(&keyframes, millis)
            .ok()?;
        Some(length)
    }
}

/// What the pipeline has written on one element.
#[derive(Default)]
pub(crate) struct Look {
    overlay: Overlay,
    /// As last read. It holds until the next render.
    placement: RefCell<Option<Placement>>,
    classes: RefCell<Vec<(Element, String)>>,
}

impl Look {
    /// Brings in the stylesheet, and takes off the inline styles that a server sent in its place.
    pub(crate) fn take_over(element: &Element) {
        stylesheet::install(element);
        if let Some(own) = element.get_attribute(SERVER_PAINT) {
            write_attribute(element, SERVER_PAINT, None);
            write_attribute(element, "style", None);
            if !own.is_empty() {
                let style = element.unchecked_ref::<HtmlElement>().style();
                style.set_css_text(&own);
            }
        }
    }

    /// Where the picture of `element` will lie.
    pub(crate) fn placement(&self, element: &Element) -> Placement {
        let mut known = self.placement.borrow_mut();
        known.get_or_insert_with(|| read_placement(element)).clone()
    }

    pub(crate) fn forget_placement(&self) {
        self.placement.take();
    }

    pub(crate) fn show(
        &self,
        element: &Element,
        state: LoadState,
        classes: Option<&StateClasses>,
        paint: Option<&Paint>,
    ) {
        write_attribute(element, "data-lazy", Some(state.as_str()));
        let image = paint.filter(|paint| paint.image.is_some());
        let at = image.map(|_| self.placement(element)).unwrap_or_default();
        let declarations = paint.map(|paint| paint.declarations(&at));
        self.overlay.lay(element, &declarations.unwrap_or_default());
        self.remove_classes();
        let Some((classes, bearer)) =
            classes.and_then(|classes| Some((classes, classes.bearer(element)?)))
        else {
            return;
        };
        let list = bearer.class_list();
        let current = classes.classes.iter().filter(|(when, _)| *when == state);
        for name in current.flat_map(|(_, names)| names) {
            if !list.contains(&name) && list.add_1(&name).is_ok() {
                self.classes
                    .borrow_mut()
                    .push((bearer.clone(), name.to_string()));
            }
        }
    }

    /// Takes off styles and classes: the element, or its parent, may outlive the load.
    pub(crate) fn clear(&self, element: &Element) {
        self.overlay.lay(element, &[]);
        self.remove_classes();
    }

    fn remove_classes(&self) {
        for (bearer, name) in self.classes.take() {
            let _ = bearer.class_list().remove_1(&name);
        }
    }
}

impl ImplicitClone for StateClasses {}
