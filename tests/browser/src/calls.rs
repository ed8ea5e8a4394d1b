//! A record of what a callback heard.

use std::cell::RefCell;
use std::rc::Rc;

use yew::Callback;

/// A shared list. Clones are equal and see the same values, so it also serves as a prop.
#[derive(Debug)]
pub struct Calls<T>(Rc<RefCell<Vec<T>>>);

impl<T: 'static> Calls<T> {
    /// An empty list.
    pub fn new() -> Self {
        Self(Rc::default())
    }

    /// Adds a value.
    pub fn push(&self, value: T) {
        self.0.borrow_mut().push(value);
    }

    /// A callback that adds its argument.
    pub fn callback(&self) -> Callback<T> {
        self.map(|value| value)
    }

    /// A callback that adds what `keep` makes of its argument.
    pub fn map<In>(&self, keep: impl Fn(In) -> T + 'static) -> Callback<In> {
        let calls = self.clone();
        Callback::from(move |value| calls.push(keep(value)))
    }

    /// How many values there are.
    pub fn len(&self) -> usize {
        self.0.borrow().len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Empties the list and returns what it held.
    pub fn take(&self) -> Vec<T> {
        self.0.take()
    }
}

impl<T: Clone> Calls<T> {
    /// Every value, oldest first.
    pub fn all(&self) -> Vec<T> {
        self.0.borrow().clone()
    }

    /// The newest value.
    pub fn last(&self) -> Option<T> {
        self.0.borrow().last().cloned()
    }
}

impl<T: 'static> Default for Calls<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Clone for Calls<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Calls<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}
