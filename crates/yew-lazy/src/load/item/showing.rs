//! Shows an item's state on its element, and tells its listeners.

use super::Item;
use super::attempt::Previous;
use crate::error::{Error, warn};
use crate::load::event::{LoadEvent, LoadEventKind, deliver};
use crate::load::state::LoadState;
use crate::source::Env;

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
        if state == LoadState::Error && self.preview.make_due() {
            self.repaint();
        }
        let covered = self.run.previous.get() == Previous::Kept;
        let paint = self.preview.paint(match state {
            _ if covered => LoadState::Loaded,
            _ if self.run.is_revealing() => LoadState::Loading,
            state => state,
        });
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
        if let Some(on_view) = &settings.on_view {
            // One that stands in has the element's box, so nothing moves if it comes late.
            let put_off = settings.stand_in.is_some() && !self.preview.is_due();
            on_view.emit((!covered && !put_off).then_some(state));
        }
    }

    pub(super) fn repaint(&self) {
        let url = || self.driver.url(&Env::default());
        self.preview.repaint(&self.settings().options, url);
    }

    /// Whether a placeholder is waiting for the element to come near.
    pub(super) fn awaits_preview(&self) -> bool {
        self.state() != LoadState::Loaded && self.preview.is_pending(&self.settings().options)
    }

    /// Makes the placeholder that was put off.
    pub(super) fn show_preview(&self) {
        if self.awaits_preview() && self.preview.make_due() {
            self.repaint();
            self.show();
            self.report_problems();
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
        self.preview.add_problems(&mut problems);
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
