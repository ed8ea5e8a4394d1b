//! Shows an item's state on its element, and tells its listeners.

use super::Item;
use crate::error::{Error, warn};
use crate::load::event::{LoadEvent, LoadEventKind, deliver};
use crate::load::state::LoadState;
use crate::source::{Env, Paint};

impl Item {
    pub(super) fn show_change(&self) {
        if self.counted.get() != Some(self.state()) {
            self.show();
        }
    }

    pub(super) fn show(&self) {
        if !self.is_mounted() {
            return;
        }
        let (settings, state) = (self.settings(), self.state());
        let painted = if self.run.is_revealing() {
            LoadState::Loading
        } else {
            state
        };
        let paint = self.paint(painted);
        let behind = Some(&paint).filter(|_| self.driver.traits().painted);
        self.look.show(
            &self.element,
            state,
            settings.options.state_classes.as_ref(),
            behind,
        );
        self.driver.show(state, &paint);
        let before = self.counted.replace(Some(state));
        if before != Some(state) {
            settings.hub.count(before, Some(state));
        }
        if let Some(on_state) = &settings.on_state {
            on_state.emit(state);
        }
    }

    /// Makes the two backgrounds. Decoding a hash is too slow to do at each render.
    pub(super) fn repaint(&self) {
        let settings = self.settings();
        let paints = [LoadState::Idle, LoadState::Error].map(|state| {
            match settings.options.stand_in(state) {
                Some(placeholder) => placeholder.paint(self.driver.url(&Env::default()).as_deref()),
                None => Ok(Paint::default()),
            }
        });
        *self.paints.borrow_mut() = paints;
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

    pub(super) fn report_problems(&self) {
        let settings = self.settings();
        let mut problems = settings.problems.clone();
        problems.extend(
            settings
                .options
                .margin
                .as_ref()
                .and_then(|margin| margin.problem()),
        );
        for problem in self
            .paints
            .borrow()
            .iter()
            .filter_map(|paint| paint.as_ref().err())
        {
            if !problems.contains(problem) {
                problems.push(problem.clone());
            }
        }
        let known = self.reported.replace(problems.clone());
        for problem in problems
            .into_iter()
            .filter(|problem| !known.contains(problem))
        {
            warn(problem.message());
            self.emit(LoadEventKind::Invalid, Some(problem));
        }
    }

    pub(super) fn emit(&self, kind: LoadEventKind, error: Option<Error>) {
        self.show_change();
        let settings = self.settings();
        let options = &settings.options;
        let event = LoadEvent {
            element: Some(self.element.clone()),
            stage: options.stage,
            error,
            ..self.run.event(kind)
        };
        if self.is_mounted() {
            deliver(&event, options);
        }
        settings.hub.emit(&event);
    }
}
