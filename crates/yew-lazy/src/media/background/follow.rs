use std::rc::Rc;

use gloo_events::EventListener;
use web_sys::{EventTarget, Window};

use crate::source::Resolved;

pub(super) fn listen_to_window(window: &Window, pictures: &[Resolved], on_change: &Rc<dyn Fn()>) -> Vec<EventListener> {
	let listen = |target: &EventTarget, name| {
		let on_change = on_change.clone();
		EventListener::new(target, name, move |_| on_change())
	};
	let sources = || pictures.iter().flat_map(|picture| &picture.sources);
	let queries = sources().filter_map(|source| window.match_media(source.media.as_ref()?).ok()?);
	let mut listeners: Vec<_> = queries.map(|query| listen(&query, "change")).collect();
	let own = pictures.iter().flat_map(|picture| &picture.srcset);
	let mut srcsets = own.chain(sources().map(|source| &source.srcset));
	// A width or a density descriptor, either of which a resize or a zoom can outdate.
	if srcsets.any(|srcset| srcset.contains(' ')) {
		listeners.push(listen(window, "resize"));
	}
	listeners
}
