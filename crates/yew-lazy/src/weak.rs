use std::cell::RefCell;
use std::rc::{Rc, Weak};
use std::thread::LocalKey;

pub(crate) fn callback<T>(owner: Weak<T>, call: impl Fn(&Rc<T>) + Clone) -> impl Fn() + Clone {
	move || owner.upgrade().iter().for_each(&call)
}

pub(crate) fn listener<T, A>(owner: Weak<T>, call: impl Fn(&Rc<T>, &A)) -> impl Fn(&A) {
	move |argument| owner.upgrade().iter().for_each(|it| call(it, argument))
}

/// The value in `slot`, made anew if nobody holds it.
pub(crate) fn shared<T>(slot: &'static LocalKey<RefCell<Weak<T>>>, make: fn() -> Option<T>) -> Option<Rc<T>> {
	slot.with_borrow(Weak::upgrade).or_else(|| {
		let made = Rc::new(make()?);
		slot.set(Rc::downgrade(&made));
		Some(made)
	})
}
