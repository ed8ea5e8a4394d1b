//! Writes what an `<img>` and its `<source>` elements may fetch, in the order that fetches once.

use std::iter::successors;

use web_sys::Element;

use crate::clock::microtask;
use crate::dom::write_attribute;
use crate::opt_in::RAW_HTML;
use crate::source::{Resolved, ResolvedSource};

/// Marks a `<source>` that we made, so that a container does not take it for its author's.
pub(super) const ADDED: &str = "data-lazy-added";

fn picture_of(image: &Element) -> Option<Element> {
	(image.parent_element()).filter(|parent| parent.local_name() == "picture")
}

/// The `<source>` elements before `image` in its `<picture>`, of which it makes sure there are `wanted`.
fn sources_of(image: &Element, wanted: usize) -> Vec<Element> {
	let Some(picture) = picture_of(image) else {
		return Vec::new();
	};
	let children = successors(picture.first_element_child(), Element::next_element_sibling);
	let mut sources: Vec<Element> = children.take_while(|child| child != image).collect();
	sources.retain(|child| child.local_name() == "source");
	for _ in sources.len()..wanted {
		let source = (image.owner_document()).and_then(|it| it.create_element("source").ok());
		if RAW_HTML.is_on() {
			source.iter().for_each(|source| write_attribute(source, ADDED, Some("")));
		}
		sources.extend(source.filter(|source| picture.insert_before(source, Some(image)).is_ok()));
	}
	sources
}

pub(super) fn of(image: &Element) -> Vec<Element> {
	sources_of(image, 0)
}

/// `src` comes last: some engines begin to fetch as soon as it is set.
pub(super) fn write(image: &Element, resolved: &Resolved) {
	let none = ResolvedSource::default();
	for (index, element) in sources_of(image, resolved.sources.len()).iter().enumerate() {
		let source = resolved.sources.get(index).unwrap_or(&none);
		let srcset = Some(source.srcset.as_str()).filter(|srcset| !srcset.is_empty());
		if srcset.is_none() {
			// First, or the source would match for a moment with its conditions gone.
			write_attribute(element, "srcset", None);
		}
		write_attribute(element, "media", source.media.as_deref());
		write_attribute(element, "type", source.mime.as_deref());
		write_attribute(element, "sizes", source.sizes.as_deref());
		write_attribute(element, "srcset", srcset);
	}
	write_attribute(image, "sizes", resolved.sizes.as_deref());
	write_attribute(image, "srcset", resolved.srcset.as_deref());
	write_attribute(image, "src", resolved.src.as_deref());
}

/// As `write`, but the new picture shows as it arrives: a browser keeps any that it has until the next is whole.
pub(super) fn write_afresh(image: &Element, resolved: &Resolved, lazy: bool) {
	write_together(image, resolved, lazy, true);
}

/// As `write_afresh`, but the picture that it has stays until the new one is whole.
pub(super) fn write_over(image: &Element, resolved: &Resolved, lazy: bool) {
	write_together(image, resolved, lazy, false);
}

fn write_together(image: &Element, resolved: &Resolved, lazy: bool, afresh: bool) {
	// Unless it is lazy meanwhile, WebKit fetches from a `srcset` of densities before it knows of `src`. This can go
	// when the tests that count requests pass there without it.
	let competes = resolved.src.is_some() && resolved.srcset.is_some() && resolved.sizes.is_none();
	write_attribute(image, "loading", (lazy || competes).then_some("lazy"));
	if afresh {
		write_attribute(image, "src", None);
	}
	write(image, resolved);
	write_attribute(image, "loading", lazy.then_some("lazy"));
}

/// Aborts the request. `blank` takes its place: without a `src` the image would lose its box.
pub(super) fn clear(image: &Element, blank: Option<&str>) {
	write_attribute(image, "src", blank);
	write_attribute(image, "srcset", None);
	clear_alternatives(image);
}

pub(super) fn clear_alternatives(image: &Element) {
	// From the last: WebKit chooses again at each removal, and would fetch what is next in line. The order can go
	// when the tests that count requests pass there without it.
	for source in of(image).iter().rev() {
		write_attribute(source, "srcset", None);
	}
}

/// Firefox takes a removed `<picture>` apart as it collects it, and an image that is not lazy then fetches its own
/// `src`. This can go when the test of each layout counts one file for each there without it.
pub(super) fn retire(image: &Element) {
	let image = image.clone();
	microtask(move || {
		if !image.is_connected() {
			write_attribute(&image, "loading", Some("lazy"));
		}
	});
}
