//! Notes what each frame is about to paint.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Promise;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Element, HtmlImageElement};

use super::*;

/// Takes a shot before every paint, until it is dropped.
pub struct Film<T>(Rc<RefCell<Vec<T>>>);

impl<T: Clone + 'static> Film<T> {
    /// Frames in which `shoot` finds nothing are left out.
    pub fn start(shoot: impl Fn() -> Option<T> + 'static) -> Self {
        let shots = Rc::new(RefCell::new(Vec::new()));
        let reel = Rc::downgrade(&shots);
        spawn_local(async move {
            loop {
                let mut ask = |go, _| drop(window().request_animation_frame(&go));
                JsFuture::from(Promise::new(&mut ask)).await.unwrap();
                let Some(reel) = reel.upgrade() else { return };
                reel.borrow_mut().extend(shoot());
            }
        });
        Self(shots)
    }

    /// The shots so far, with at least three more frames.
    pub async fn end(self) -> Vec<T> {
        frames(3).await;
        let shots = self.0.take();
        assert!(shots.len() >= 2, "too few frames had anything to shoot");
        shots
    }
}

pub fn find(selector: &str) -> Option<Element> {
    document().query_selector(selector).unwrap()
}

pub fn style(element: &Element, property: &str) -> String {
    let style = window().get_computed_style(element).unwrap().unwrap();
    style.get_property_value(property).unwrap()
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shows {
    /// Our blank, or something else of ours that keeps any picture out of sight.
    Blank,
    /// A request is open, and the browser goes on painting what it had.
    Pending,
    /// The whole file of this name.
    File(String),
}

/// One twin in one frame. Places are measured from the twin's corner.
#[derive(Clone, Debug)]
pub struct Shot {
    /// Of the picture, or of what stands in for it: left, top, width and height.
    pub place: [f64; 4],
    /// Of what follows the picture: left and top.
    pub next: [f64; 2],
    pub corners: String,
    pub shows: Shows,
    pub has_placeholder: bool,
}

impl Shot {
    pub fn of(twin: &str) -> Option<Self> {
        let image: HtmlImageElement = find(&format!("{twin} img"))?.unchecked_into();
        let stand_in = find(&format!("{twin} [data-lazy-placeholder]"));
        let visible: &Element = stand_in.as_ref().unwrap_or(&image);
        let corner = find(twin)?.get_bounding_client_rect();
        let own = visible.get_bounding_client_rect();
        let next = find(&format!("{twin} .next"))?.get_bounding_client_rect();
        let source = image.get_attribute("src").unwrap_or_default();
        let covered = stand_in.is_some()
            || style(&image, "content").contains("gradient")
            || style(&image, "object-position").starts_with('-');
        let shows = if covered || source.starts_with("data:") {
            Shows::Blank
        } else if image.complete() && image.natural_width() > 0 {
            Shows::File(image.current_src().rsplit('/').next()?.to_owned())
        } else {
            Shows::Pending
        };
        let hidden = style(visible, "display") == "none";
        let (left, top) = (own.x() - corner.x(), own.y() - corner.y());
        Some(Self {
            place: match hidden {
                true => [0.0; 4],
                false => [left, top, own.width(), own.height()],
            },
            next: [next.x() - corner.x(), next.y() - corner.y()],
            corners: style(visible, "border-top-left-radius"),
            shows,
            has_placeholder: stand_in.is_some()
                || style(&image, "background-image") != "none"
                || style(&image, "background-color") != "rgba(0, 0, 0, 0)",
        })
    }

    /// Whether both have the same box and corners, and leave their neighbour the same place, within a pixel.
    pub fn lies_as(&self, other: &Self) -> bool {
        let lengths = |shot: &Self| shot.place.into_iter().chain(shot.next);
        let mut pairs = lengths(self).zip(lengths(other));
        self.corners == other.corners && pairs.all(|(ours, theirs)| (ours - theirs).abs() <= 1.0)
    }
}
