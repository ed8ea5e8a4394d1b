//! How much of an arriving picture shows.
//!
//! Each change of look lays the page out again. So a picture stays hidden until it may be on screen, and one that
//! loads ahead of the reader costs one layout, at its end.

use std::cell::{Cell, RefCell};
use std::rc::Weak;
use std::time::Duration;

use super::ImageDriver;
use super::waiting::Waiting;
use crate::clock::Timer;

/// No event tells when an arriving picture has its size. We ask after this long, and then ever less often.
const FIRST_SIZE_POLL: Duration = Duration::from_millis(50);
const SLOWEST_SIZE_POLL: Duration = Duration::from_millis(800);

#[derive(Clone, Copy, Default, PartialEq)]
enum Step {
    #[default]
    Hidden,
    /// It shows in the declared box.
    Unsized,
    /// It shows in its own box, so that what arrives is not squeezed.
    Sized,
}

#[derive(Default)]
pub(super) struct Progress {
    step: Cell<Step>,
    timer: RefCell<Option<Timer>>,
}

impl Progress {
    pub(super) fn look(&self) -> Option<Waiting> {
        match self.step.get() {
            Step::Hidden => Some(Waiting::Hidden),
            Step::Unsized => Some(Waiting::Arriving),
            Step::Sized => None,
        }
    }

    /// Shows the picture from the next task on: in this one, its neighbours may yet be measured.
    pub(super) fn show(&self, driver: &Weak<ImageDriver>) {
        if self.step.get() == Step::Hidden && self.timer.borrow().is_none() {
            self.poll(driver.clone(), Duration::ZERO);
        }
    }

    pub(super) fn leave_to_browser(&self) {
        self.step.set(Step::Sized);
    }

    pub(super) fn reset(&self) {
        self.step.take();
        self.timer.take();
    }

    fn poll(&self, driver: Weak<ImageDriver>, pause: Duration) {
        let timer = Timer::after(pause, move || {
            let Some(this) = driver.upgrade() else {
                return;
            };
            if this.image.natural_width() > 0 {
                this.progress.step.set(Step::Sized);
            } else {
                this.progress.step.set(Step::Unsized);
                let pause = (pause * 2).clamp(FIRST_SIZE_POLL, SLOWEST_SIZE_POLL);
                this.progress.poll(driver, pause);
            }
            this.waiting.set(&this.image, this.progress.look());
        });
        self.timer.replace(Some(timer));
    }
}
