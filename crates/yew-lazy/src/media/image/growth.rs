//! Swaps in a larger file when the box has outgrown the loaded one. The old one shows meanwhile.

use std::cell::Cell;
use std::rc::Rc;

use gloo_events::EventListener;
use web_sys::HtmlImageElement;

use super::request::on_event;
use crate::dom::size_watch::SizeWatch;
use crate::media::sources;
use crate::source::Resolved;
use crate::weak;

#[derive(Default)]
pub(super) struct GrowthWatch {
	size: Cell<Option<SizeWatch>>,
	on_error: Cell<Option<EventListener>>,
}

impl GrowthWatch {
	/// `upgrade` writes larger sources if there are any, and returns the old ones. If the new file fails, those are put
	/// back for good.
	pub(super) fn new(image: &HtmlImageElement, upgrade: impl Fn() -> Option<Resolved> + 'static) -> Rc<Self> {
		let this = Rc::<Self>::default();
		let element = image.clone();
		let upgraded = weak::listener(Rc::downgrade(&this), move |this, old: &Resolved| {
			let (image, old) = (element.clone(), old.clone());
			let put_back = weak::callback(Rc::downgrade(this), move |this| {
				sources::write(&image, &old);
				drop((this.size.take(), this.on_error.take()));
			});
			(this.on_error).set(Some(on_event(&element, "error", Box::new(put_back))));
		});
		let resized = move || upgrade().iter().for_each(&upgraded);
		this.size.set(SizeWatch::of(image, resized));
		this
	}
}
