//! How much of an arriving picture shows.
//!
//! Each change of look lays the page out again. So a picture stays hidden until it may be on screen, and one that
//! loads ahead of the reader costs one layout, at its end.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use web_sys::HtmlImageElement;

use super::waiting::Waiting;
use crate::clock::Timer;

/// No event tells when an arriving picture has its size. We ask after this long, and then ever less often.
const FIRST_SIZE_POLL: Duration = Duration::from_millis(50);
const SLOWEST_SIZE_POLL: Duration = Duration::from_millis(800);

type Show = Box<dyn Fn(&Option<Waiting>)>;

/// The default leaves the picture to the browser.
#[derive(Default)]
pub(super) struct Progress {
	/// Hidden at first, then in the declared box, and `None` in its own, so that what arrives is not squeezed.
	pub look: Cell<Option<Waiting>>,
	timer: Cell<Option<Timer>>,
}

impl Progress {
	/// Has `show` show the picture from the next task on: in this one, its neighbours may yet be measured.
	pub(super) fn follow(image: &HtmlImageElement, show: Show) -> Rc<Self> {
		let this = Rc::<Self>::default();
		this.look.set(Some(Waiting::Hidden));
		this.poll(image.clone(), show, Duration::ZERO);
		this
	}

	fn poll(self: &Rc<Self>, image: HtmlImageElement, show: Show, delay: Duration) {
		let this = Rc::downgrade(self);
		let timer = Timer::after(delay, move || {
			let Some(this) = this.upgrade() else { return };
			let look = (image.natural_width() == 0).then_some(Waiting::Arriving);
			this.look.set(look);
			show(&look);
			if look.is_some() {
				let delay = (delay + delay).clamp(FIRST_SIZE_POLL, SLOWEST_SIZE_POLL);
				this.poll(image, show, delay);
			}
		});
		self.timer.set(Some(timer));
	}
}
