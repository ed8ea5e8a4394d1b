//! Callbacks that do not keep their owner alive, and do nothing once it has gone.

use std::rc::{Rc, Weak};

pub(crate) fn callback<T>(owner: Weak<T>, call: impl Fn(&Rc<T>) + Clone) -> impl Fn() + Clone {
    move || owner.upgrade().iter().for_each(&call)
}

pub(crate) fn listener<T, A>(owner: Weak<T>, call: impl Fn(&Rc<T>, &A)) -> impl Fn(&A) {
    move |argument| owner.upgrade().iter().for_each(|it| call(it, argument))
}
