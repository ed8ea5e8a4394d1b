//! Swaps in a larger file when the box has outgrown the loaded one. The old one shows meanwhile.

use std::cell::Cell;
use std::rc::Rc;

use gloo_events::EventListener;
use web_sys::HtmlImageElement;

use super::request::on_event;
use crate::dom::size_watch::SizeWatch;
use crate::media::sources;
use crate::source::Resolved;

/// Dropping it ends the watch.
#[derive(Default)]
pub(super) struct GrowthWatch {
    size: Cell<Option<SizeWatch>>,
    on_error: Cell<Option<EventListener>>,
}

impl GrowthWatch {
    /// `upgrade` writes larger sources if there are any, and returns the old ones. If the new file fails, those are put
    /// back for good.
    pub(super) fn new(
        image: &HtmlImageElement,
        upgrade: impl Fn() -> Option<Resolved> + 'static,
    ) -> Rc<Self> {
        let this = Rc::<Self>::default();
        let (weak, element) = (Rc::downgrade(&this), image.clone());
        let resized = move || {
            let Some((this, old)) = weak.upgrade().zip(upgrade()) else {
                return;
            };
            let (weak, image) = (weak.clone(), element.clone());
            let put_back = move || {
                sources::write(&image, &old);
                weak.upgrade()
                    .map(|it| (it.size.take(), it.on_error.take()));
            };
            (this.on_error).set(Some(on_event(&element, "error", Box::new(put_back))));
        };
        this.size.set(SizeWatch::of(image, resized));
        this
    }
}
