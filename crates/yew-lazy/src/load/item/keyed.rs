//! Observers and timers that follow their settings.

use std::any::Any;
use std::cell::RefCell;

/// A resource that is made again only when what it was made for changes.
pub(super) struct Keyed<K>(RefCell<Option<(K, Box<dyn Any>)>>);

impl<K> Default for Keyed<K> {
    fn default() -> Self {
        Self(RefCell::new(None))
    }
}

impl<K: PartialEq> Keyed<K> {
    pub(super) fn keep(&self, key: Option<K>, make: impl FnOnce(&K) -> Box<dyn Any>) {
        if self.0.borrow().as_ref().map(|(old, _)| old) != key.as_ref() {
            let made = key.map(|key| {
                let resource = make(&key);
                (key, resource)
            });
            self.0.replace(made);
        }
    }

    pub(super) fn is_kept(&self) -> bool {
        self.0.borrow().is_some()
    }

    pub(super) fn clear(&self) {
        self.0.take();
    }
}
