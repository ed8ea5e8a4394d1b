//! An item's placeholder, which is made only once the item is near.

use std::cell::{Cell, RefCell};

use yew::AttrValue;

use crate::error::Error;
use crate::load::options::LoadOptions;
use crate::load::state::LoadState;
use crate::source::{Paint, Placeholder};

pub(super) struct Preview {
    /// The item has been near, or has failed.
    due: Cell<bool>,
    /// The placeholder's background, and the one for the error state.
    paints: RefCell<[Result<Paint, Error>; 2]>,
}

impl Default for Preview {
    fn default() -> Self {
        Self {
            due: Cell::new(false),
            paints: RefCell::new([Ok(Paint::default()), Ok(Paint::default())]),
        }
    }
}

impl Preview {
    pub(super) fn is_due(&self) -> bool {
        self.due.get()
    }

    /// Returns whether it was not due before.
    pub(super) fn make_due(&self) -> bool {
        !self.due.replace(true)
    }

    /// Whether a placeholder is being put off.
    pub(super) fn is_pending(&self, options: &LoadOptions) -> bool {
        let mut placeholders = options.placeholder.iter().chain(&options.error_placeholder);
        !self.is_due() && placeholders.any(Placeholder::is_costly)
    }

    /// Makes the two backgrounds for the content at `url`. Decoding a hash is too slow to do at each render.
    pub(super) fn repaint(&self, options: &LoadOptions, url: impl Fn() -> Option<AttrValue>) {
        let paint = |placeholder: &Placeholder| match placeholder.is_costly() {
            false => placeholder.paint(None),
            true if self.is_due() => placeholder.paint(url().as_deref()),
            true => Ok(Paint::default()),
        };
        let waiting = (options.placeholder.as_ref()).map_or(Ok(Paint::default()), paint);
        let failed = (options.error_placeholder.as_ref()).map_or_else(|| waiting.clone(), paint);
        *self.paints.borrow_mut() = [waiting, failed];
    }

    /// The background that stands in for the content in `state`.
    pub(super) fn paint(&self, state: LoadState) -> Paint {
        let [waiting, failed] = &*self.paints.borrow();
        match state {
            LoadState::Loaded => Paint::default(),
            LoadState::Error => failed.clone().unwrap_or_default(),
            _ => waiting.clone().unwrap_or_default(),
        }
    }

    /// Adds what is wrong with the placeholders to `problems`, each once.
    pub(super) fn add_problems(&self, problems: &mut Vec<Error>) {
        for paint in &*self.paints.borrow() {
            let new = paint.as_ref().err().filter(|new| !problems.contains(new));
            problems.extend(new.cloned());
        }
    }
}
