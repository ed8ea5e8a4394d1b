use yew::AttrValue;

use super::srcset::{Descriptor, push_entry};
use super::text::{absolute_unit_px, css_number};
use super::{Env, Linked, Resolved, ResolvedSource, Srcset, css_url, sizes};
use crate::clock::window;

/// Wider than any file.
const MAX_SLOT_PX: u32 = 1 << 16;

pub(super) struct Viewport<'a> {
	pub width: f64,
	pub matches: &'a dyn Fn(&str) -> bool,
}

/// How a [`Resolved`] comes to one URL. The default takes `src`, and links no parser.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Picker(Linked<fn(&Resolved, &Env) -> Option<AttrValue>>);

impl Picker {
	pub(super) fn among_files() -> Self {
		Self(Linked(Resolved::pick_in_window))
	}
}

impl Default for Picker {
	fn default() -> Self {
		Self(Linked(|resolved, _| resolved.src.clone()))
	}
}

impl Resolved {
	/// The one URL that a browser would take now. With no window, no media query matches.
	pub(crate) fn pick(&self, env: &Env) -> Option<AttrValue> {
		(self.picker.0.0)(self, env)
	}

	fn pick_in_window(&self, env: &Env) -> Option<AttrValue> {
		if self.srcset.is_none() && self.sources.is_empty() {
			return self.src.clone();
		}
		let width = window().and_then(|window| window.inner_width().ok()?.as_f64());
		let viewport = Viewport { width: width.unwrap_or(f64::INFINITY), matches: &media_matches };
		self.pick_in(env, &viewport)
	}

	/// The same choice, with a `src` that competes with a `srcset` of densities made part of that.
	pub(crate) fn with_src_in_srcset(&self) -> Self {
		let mut merged = self.clone();
		if let (Some(src), Some(srcset)) = (&self.src, &self.srcset)
			&& !Srcset::from(srcset.clone()).has_widths()
		{
			let mut srcset = srcset.to_string();
			push_entry(&mut srcset, src, Descriptor::PLAIN);
			(merged.src, merged.srcset) = (None, Some(srcset.into()));
		}
		merged
	}

	/// The CSS image that a server can send: sharp on any screen, but blind to media queries.
	pub(crate) fn css_image(&self) -> Option<String> {
		let at = |density| self.pick(&Env { density, ..Env::default() }).map(|url| css_url(&url));
		let (plain, sharp) = (at(1.0)?, at(2.0)?);
		if plain == sharp {
			return Some(plain);
		}
		Some(["image-set(", &plain, " 1x, ", &sharp, " 2x)"].concat())
	}

	/// How wide the file that `is_file` knows by its URL really is. A browser gives `natural` in CSS pixels.
	pub(crate) fn pixels_across(&self, is_file: &dyn Fn(&str) -> bool, natural: f64) -> f64 {
		let mut srcsets = self.sources.iter().map(|source| &source.srcset).chain(&self.srcset);
		let find = |srcset: Srcset| Some(srcset.files().iter().find(|file| is_file(&file.url))?.descriptor);
		match srcsets.find_map(|srcset| find(srcset.clone().into())) {
			Some(Descriptor::Width(width)) => width.into(),
			Some(Descriptor::Density(thousandths)) => natural * f64::from(thousandths) / 1000.0,
			None => natural,
		}
	}

	pub(super) fn pick_in(&self, env: &Env, viewport: &Viewport) -> Option<AttrValue> {
		let applies = |source: &&ResolvedSource| {
			!source.srcset.is_empty()
				&& source.media.as_deref().is_none_or(viewport.matches)
				&& source.mime.as_deref().is_none_or(is_universal)
		};
		let (srcset, sizes, src) = match self.sources.iter().find(applies) {
			Some(source) => (Some(&source.srcset), &source.sizes, None),
			None => (self.srcset.as_ref(), &self.sizes, self.src.as_ref()),
		};
		let srcset = Srcset::from(srcset.map_or("", AttrValue::as_str));
		let slot = match srcset.has_widths() {
			true => slot(sizes.as_deref().unwrap_or(""), env, viewport).min(MAX_SLOT_PX.into()),
			false => 1.0,
		};
		let wanted = env.density * slot;
		let files = srcset.files().iter().map(|file| match file.descriptor {
			Descriptor::Width(width) => (&file.url, f64::from(width)),
			Descriptor::Density(density) => (&file.url, f64::from(density) / 1000.0 * slot),
		});
		let src = src.filter(|_| !srcset.has_widths()).map(|url| (url, 1.0));
		let best = files.chain(src).reduce(|best, next| {
			let better = if best.1 < wanted { next.1 > best.1 } else { next.1 >= wanted && next.1 < best.1 };
			if better { next } else { best }
		});
		best.map(|(url, _)| url.clone())
	}
}

pub(crate) fn media_matches(query: &str) -> bool {
	let list = window().and_then(|window| window.match_media(query).ok()?);
	list.is_some_and(|list| list.matches())
}

/// Browsers have no way to ask at once about a format, so only those that all decode are taken.
fn is_universal(mime: &str) -> bool {
	let format = mime.split(['/', ';']).nth(1).unwrap_or("").trim_ascii();
	["jpeg", "png", "gif", "webp", "svg+xml"].iter().any(|known| known.eq_ignore_ascii_case(format))
}

/// The width in CSS pixels that `sizes` gives; else that of the box, else that of the viewport.
fn slot(sizes: &str, env: &Env, viewport: &Viewport) -> f64 {
	let applies = |(condition, _): &(Option<&str>, &str)| condition.is_none_or(viewport.matches);
	let mut entries = sizes::entries(sizes).filter(applies);
	let given = entries.find_map(|(_, length)| length_px(length, viewport));
	let measured = env.size.map(|(width, _)| width).filter(|width| *width > 0.0);
	given.or(measured).unwrap_or(viewport.width)
}

/// `None` for a length that the browser does not take, or that only a browser can work out.
fn length_px(length: &str, viewport: &Viewport) -> Option<f64> {
	if let Some((value, unit)) = css_number(length) {
		let unit_px = match unit {
			"" => Some(0.0),
			"em" | "rem" => Some(16.0),
			"vw" => Some(viewport.width / 100.0),
			_ => absolute_unit_px(unit),
		};
		if let Some(unit_px) = unit_px {
			return Some(value * unit_px);
		}
	}
	// A media query reads lengths as `sizes` does, and can say whether one is at most so many pixels.
	let is_at_most = |px: u32| {
		let query = ["(min-width: calc(100vw + ", length, " - ", &px.to_string(), "px))"];
		(viewport.matches)(&query.concat())
	};
	let (mut low, mut high) = is_at_most(MAX_SLOT_PX).then_some((0, MAX_SLOT_PX))?;
	while low < high {
		match (low + high) / 2 {
			middle if is_at_most(middle) => high = middle,
			middle => low = middle + 1,
		}
	}
	Some(high.into())
}
