mod findings;
mod largest_paint;

use std::cell::RefCell;

use web_sys::{HtmlImageElement, Url};
use yew::AttrValue;

use self::findings::{Facts, Finding};
use super::waiting::declared_size;
use crate::clock::next_frame;
use crate::load::driver::screen;
use crate::observe::style;
use crate::source::{Resolved, css_number};

/// Bounds the memory, and the lines in the console.
const MAX_PICTURES: usize = 256;

thread_local! {
	static ARRIVED: RefCell<Vec<Arrived>> = const { RefCell::new(Vec::new()) };
	static SAID: RefCell<Vec<(&'static str, String)>> = const { RefCell::new(Vec::new()) };
}

pub(super) struct Arrived {
	pub image: HtmlImageElement,
	pub sources: Resolved,
	/// What the props say, which names a loader's blob.
	pub own_url: Option<AttrValue>,
	pub box_before: Option<[f64; 2]>,
	pub is_lazy: bool,
}

/// The box of a waiting image. Only that of one with no declared size is measured, since that forces a layout.
pub(super) fn undeclared_box(image: &HtmlImageElement) -> Option<[f64; 2]> {
	(declared_size(image).is_none() && image.offset_parent().is_some()).then(|| content_box(image))
}

/// Looks at it in the next frame, when any stand-in has gone.
pub(super) fn review(arrived: Arrived) {
	let mut all = ARRIVED.take();
	if all.is_empty() {
		next_frame(|| ARRIVED.take().iter().for_each(Arrived::review));
	}
	all.truncate(MAX_PICTURES);
	all.push(arrived);
	ARRIVED.set(all);
}

impl Arrived {
	fn review(&self) {
		let url = self.image.current_src();
		let name = self.own_url.as_deref().filter(|_| url.starts_with("blob:")).unwrap_or(&url);
		let name: String = name.chars().take(if name.starts_with("data:") { 60 } else { 500 }).collect();
		largest_paint::note(&self.image, self.is_lazy.then_some(&name));
		let facts = self.facts(&url).filter(|_| self.image.complete());
		facts.iter().flat_map(Facts::findings).for_each(|finding| say(&name, finding));
	}

	fn facts(&self, url: &str) -> Option<Facts> {
		let Self { image, sources, .. } = self;
		let natural = [image.natural_width(), image.natural_height()].map(f64::from);
		let base = image.base_uri().ok()??;
		let is_shown = |file: &str| Url::new_with_base(file, &base).is_ok_and(|file| file.href() == url);
		let width = sources.pixels_across(&is_shown, natural[0]);
		let (env, path) = (screen(), url.split(['?', '#']).next()?);
		let asked = sources.pick(&env).map(|asked| sources.pixels_across(&|file| file == asked, natural[0]));
		// Only an `aspect-ratio` without `auto` outranks the file's shape.
		let ratio = style(image, "aspect-ratio");
		let ratio = ratio.split_once(" / ").and_then(|(a, b)| Some(css_number(a)?.0 / css_number(b)?.0));
		let box_now = Some(content_box(image)).filter(|_| image.offset_width() > 0)?;
		[natural, box_now].as_flattened().iter().all(|&side| side > 0.0).then_some(Facts {
			is_vector: path.to_ascii_lowercase().ends_with(".svg") || path.starts_with("data:image/svg"),
			natural,
			file_width: width,
			asked_width: asked.unwrap_or(width),
			declared: declared_size(image).map(|(width, height)| [width, height].map(f64::from)),
			ratio,
			box_before: self.box_before,
			box_now,
			fit: style(image, "object-fit"),
			density: env.density,
		})
	}
}

/// For an image that is laid out.
fn content_box(image: &HtmlImageElement) -> [f64; 2] {
	[image.width(), image.height()].map(f64::from)
}

fn say(url: &str, (kind, text): Finding) {
	SAID.with_borrow_mut(|said| {
		let key = (kind, url.to_owned());
		if said.len() < MAX_PICTURES && !said.contains(&key) {
			said.push(key);
			web_sys::console::info_1(&format!("yew-lazy: {url} {text}").into());
		}
	});
}
