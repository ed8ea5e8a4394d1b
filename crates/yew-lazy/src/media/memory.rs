//! Which pictures have loaded on this page, so that one which comes back is there in the first paint.

use std::cell::RefCell;
use std::hash::{DefaultHasher, Hash, Hasher};

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlImageElement};

use crate::dom::write_attribute;
use crate::load::driver::Arrival;
use crate::source::{Env, Resolved};

/// The most pictures that are remembered, at about 200 bytes each.
const MAX_PICTURES: usize = 4096;

#[derive(Clone)]
pub(crate) struct Loaded {
	/// Its `url` is the absolute one of the file that the browser chose.
	pub arrival: Arrival,
	pub env: Env,
	pub css: Option<String>,
}

thread_local! {
	/// The newer half and the older half. A full newer half pushes the older one out.
	static PICTURES: RefCell<[Half; 2]> = RefCell::default();
}

/// Sorted by key. A map would add several kilobytes to every app.
type Half = Vec<(u64, Loaded)>;

fn place(half: &Half, key: u64) -> Result<usize, usize> {
	half.binary_search_by_key(&key, |(key, _)| *key)
}

/// `sources` are as a server sees them.
fn key(element: &Element, sources: &Resolved) -> u64 {
	let mut hasher = DefaultHasher::new();
	let mut add = |text: Option<&str>| text.hash(&mut hasher);
	add((element.local_name() == "img").then_some("img"));
	add(sources.sizes.as_deref());
	let mut is_relative = false;
	let others = sources.sources().iter().map(|source| &source.srcset);
	for url in sources.src.iter().chain(&sources.srcset).chain(others) {
		add(Some(url));
		is_relative |= !url.starts_with('/') && !url.starts_with("http");
	}
	for source in sources.sources() {
		add(source.media.as_deref());
		add(source.sizes.as_deref());
	}
	if is_relative {
		// After a router has moved on, a relative URL names another file.
		add(element.base_uri().ok().flatten().as_deref());
	}
	hasher.finish()
}

pub(crate) fn remember(element: &Element, sources: &Resolved, loaded: Loaded) {
	// Such a URL is the whole file, which we would keep alive.
	if (loaded.arrival.url.as_ref()).is_none_or(|url| url.starts_with("data:")) {
		return;
	}
	PICTURES.with_borrow_mut(|[newer, older]| {
		if newer.len() >= MAX_PICTURES / 2 {
			*older = std::mem::take(newer);
		}
		let key = key(element, sources);
		match place(newer, key) {
			Ok(place) => newer[place].1 = loaded,
			Err(place) => newer.insert(place, (key, loaded)),
		}
	});
}

pub(crate) fn find(element: &Element, sources: &Resolved) -> Option<Loaded> {
	PICTURES.with_borrow(|[newer, older]| {
		let key = (!newer.is_empty()).then(|| key(element, sources))?;
		let find = |half: &Half| Some(half.get(place(half, key).ok()?)?.1.clone());
		find(newer).or_else(|| find(older))
	})
}

/// As [`find`], but only if the browser can show the file at once, with no request.
pub(crate) fn find_at_hand(element: &Element, sources: &Resolved) -> Option<Loaded> {
	let mut loaded = find(element, sources)?;
	let probe = element.owner_document()?.create_element("img").ok()?;
	// A lazy image outside the document takes a file from the browser's memory, and never fetches one.
	write_attribute(&probe, "loading", Some("lazy"));
	for name in ["crossorigin", "referrerpolicy"] {
		write_attribute(&probe, name, element.get_attribute(name).as_deref());
	}
	write_attribute(&probe, "src", loaded.arrival.url.as_deref());
	let image: &HtmlImageElement = probe.unchecked_ref();
	let at_hand = image.complete() && image.natural_width() > 0;
	write_attribute(&probe, "src", None);
	loaded.arrival.from_cache = true;
	at_hand.then_some(loaded)
}
