//! What a load leaves on an element, and how that comes off: from a script's copy, and from one that we let go.

use wasm_bindgen::JsCast;
use web_sys::{CssStyleDeclaration, Element, HtmlElement};

use super::kind::{Kind, is_plain};
use super::rewrite::{hold_back, promote};
use super::tag::{Tag, kept_name};
use crate::dom::stylesheet::{COVERED, WAITING};
use crate::dom::write_attribute;
use crate::load::Settings;

pub(super) const STATE: &str = "data-lazy";

const PAINTED: [&str; 6] = [
	"background-color",
	"background-image",
	"background-origin",
	"background-position",
	"background-repeat",
	"background-size",
];

fn written(kind: Kind) -> (&'static [&'static str], &'static [&'static str]) {
	match kind {
		Kind::Image => (&["loading", "sizes", "srcset", "src"], &["media", "type", "sizes", "srcset"]),
		Kind::Frame => (&["loading", "src"], &[]),
		Kind::Video => (&["loading", "preload", "poster", "src"], &["src"]),
		Kind::Background | Kind::Unattended | Kind::Unloadable => (&[], &[]),
	}
}

pub(super) fn keep_originals(tag: &mut Tag, kind: Kind, settings: &Settings) {
	let (own, of_sources) = written(kind);
	own.iter().for_each(|name| tag.keep(name));
	for source in &mut tag.sources {
		of_sources.iter().for_each(|name| source.keep(name));
	}
	let options = &settings.options;
	if kind == Kind::Background || options.placeholder.is_some() || options.error_placeholder.is_some() {
		tag.keep("style");
	}
	if kind == Kind::Video {
		// The driver plays it instead, and only while it is in view.
		tag.replace("autoplay", None);
	}
}

/// Takes off the looks that `copy` got from the element that it was copied from. Other styles may be a script's.
pub(super) fn clean_copy(copy: &Element, settings: &Settings) -> Option<()> {
	let state = copy.get_attribute(STATE)?;
	(settings.options.state_classes.as_ref()).and_then(|classes| classes.remove_copied(copy, &state));
	let style_of = |element: &Element| element.unchecked_ref::<HtmlElement>().style();
	let style: CssStyleDeclaration = style_of(copy);
	let mut names: Vec<String> = (0..style.length()).map(|index| style.item(index)).collect();
	names.retain(|name| name.starts_with("--lazy-natural-") || name.starts_with("--lazy-over-"));
	names.iter().for_each(|name| drop(style.remove_property(name)));
	write_attribute(copy, WAITING, None);
	if copy.has_attribute(COVERED) {
		write_attribute(copy, COVERED, None);
		return None;
	}
	let kept = copy.get_attribute(&kept_name("style"))?;
	let authors = style_of(&copy.owner_document()?.create_element("div").ok()?);
	authors.set_css_text(&kept);
	for name in PAINTED {
		let value = authors.get_property_value(name).ok()?;
		if style.get_property_value(name).ok()? != value {
			let _ = style.set_property_with_priority(name, &value, &authors.get_property_priority(name));
		}
	}
	Some(())
}

/// Leaves `tag`, whose load has ended, fit for wherever it goes: a plain one lazy by itself, a marked one as written.
pub(super) fn let_go(tag: &mut Tag, kind: Kind, settings: &Settings) {
	// A video's driver takes its sources with it.
	if tag.get(STATE) == Some("loaded") && kind != Kind::Video {
		return;
	}
	tag.set(STATE, None);
	match is_plain(tag) {
		true if settings.lets_browser_fetch() => promote(tag, kind, settings),
		true => hold_back(tag),
		false => {
			let (own, of_sources) = written(kind);
			own.iter().for_each(|name| tag.restore(name));
			for source in &mut tag.sources {
				of_sources.iter().for_each(|name| source.restore(name));
			}
		}
	}
}
