//! Notices that a background should choose its files again.

use std::any::Any;

use gloo_events::EventListener;

use super::BackgroundDriver;
use crate::dom::size_watch::SizeWatch;

impl BackgroundDriver {
    /// Listens to all that could change the choice of file.
    pub(super) fn follow(&self) {
        let mut watchers: Vec<Box<dyn Any>> = Vec::new();
        let window = self
            .element
            .owner_document()
            .and_then(|document| document.default_view());
        let asked = self.asked.borrow().clone();
        let sources = || asked.iter().flat_map(|picture| &picture.sources);
        let listen = |target: &web_sys::EventTarget, name| -> Box<dyn Any> {
            let probe = self.later(Self::probe);
            Box::new(EventListener::new(target, name, move |_| probe()))
        };
        if let Some(window) = window {
            let queries =
                sources().filter_map(|source| window.match_media(source.media.as_ref()?).ok()?);
            watchers.extend(queries.map(|query| listen(&query, "change")));
            // A width or a density descriptor, either of which a resize or a zoom can outdate.
            let srcsets = asked.iter().filter_map(|picture| picture.srcset.as_ref());
            if srcsets
                .chain(sources().map(|source| &source.srcset))
                .any(|srcset| srcset.contains(' '))
            {
                watchers.push(listen(&window, "resize"));
            }
        }
        if self.backdrop.borrow().needs_box() {
            watchers.push(Box::new(SizeWatch::of(
                &self.element,
                self.later(Self::refit),
            )));
        }
        self.watchers.replace(watchers);
    }
}
