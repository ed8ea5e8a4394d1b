use std::rc::Rc;

use yew::html::ImplicitClone;
use yew::{AttrValue, Callback};

use super::text::refuse;
use super::{Env, Linked};
use crate::error::Error;
use crate::opt_in::{MEASURED_SOURCES, OptInRc};

/// Files of known size, of which the one that fits the box best is loaded.
///
/// The best is the narrowest that covers the box, then the least tall; if none covers it, the largest. Any two of
/// [`width`](Self::width), [`height`](Self::height) and [`ratio`](Self::ratio) fix the box; what they leave open is
/// measured. Unlike a [`Srcset`](crate::Srcset), the files may differ in shape.
///
/// ```
/// use yew_lazy::Candidates;
///
/// let files = [("wide.jpg", 800, 400), ("square.jpg", 800, 800), ("huge.jpg", 2400, 1600)];
/// let candidates = Candidates::new(files).width(400).ratio(1.0).density(2.0);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Candidates(OptInRc<Choice>);

#[derive(Clone, Debug, PartialEq)]
struct Choice {
	files: Rc<[(AttrValue, u32, u32)]>,
	width: Option<f64>,
	height: Option<f64>,
	ratio: Option<f64>,
	density: Option<f64>,
	density_fn: Option<Callback<f64, f64>>,
	problem: Option<Error>,
	best: Linked<fn(&Self, &Env) -> Option<AttrValue>>,
}

impl Candidates {
	/// Each file is a URL, a width and a height in pixels. One with no URL or no area is left out
	/// and reported through `on_error`, as is an empty list; `src` then stands in.
	pub fn new<U: Into<AttrValue>>(files: impl IntoIterator<Item = (U, u32, u32)>) -> Self {
		let mut problem = None;
		let files: Rc<[_]> = (files.into_iter())
			.map(|(url, width, height)| (url.into(), width, height))
			.filter(|(url, width, height): &(AttrValue, u32, u32)| {
				let usable = *width > 0 && *height > 0 && !url.trim_ascii().is_empty();
				if !usable {
					let why = "needs a URL, and a width and height above zero";
					problem.get_or_insert_with(|| refuse("the candidate", url, why));
				}
				usable
			})
			.collect();
		if files.is_empty() {
			problem.get_or_insert(Error::invalid("the list of candidates is empty"));
		}
		MEASURED_SOURCES.turn_on();
		Self(OptInRc::new(Choice {
			files,
			width: None,
			height: None,
			ratio: None,
			density: None,
			density_fn: None,
			problem,
			best: Linked(Choice::search),
		}))
	}

	/// The width of the box in CSS pixels. Default: measured.
	#[must_use]
	pub fn width(self, width: u32) -> Self {
		self.edit(|it| it.width = it.positive("width", width.into()))
	}

	/// The height of the box in CSS pixels. Default: measured.
	#[must_use]
	pub fn height(self, height: u32) -> Self {
		self.edit(|it| it.height = it.positive("height", height.into()))
	}

	/// The width of the box divided by its height. Default: measured.
	#[must_use]
	pub fn ratio(self, ratio: f64) -> Self {
		self.edit(|it| it.ratio = it.positive("ratio", ratio))
	}

	/// File pixels per CSS pixel. Default: the screen's.
	#[must_use]
	pub fn density(self, density: f64) -> Self {
		self.edit(|it| (it.density, it.density_fn) = (it.positive("density", density), None))
	}

	/// Derives the density from the screen's, say to cap it. An answer that is no number above zero is ignored.
	#[must_use]
	pub fn density_fn(self, density: impl Fn(f64) -> f64 + 'static) -> Self {
		self.edit(|it| (it.density, it.density_fn) = (None, Some(density.into())))
	}

	fn edit(self, change: impl FnOnce(&mut Choice)) -> Self {
		let mut choice = Choice::clone(&self.0);
		change(&mut choice);
		Self(OptInRc::new(choice))
	}

	pub(super) fn problem(&self) -> Option<Error> {
		self.0.problem.clone()
	}

	pub(super) fn needs_box(&self) -> bool {
		let given = [self.0.width, self.0.height, self.0.ratio];
		self.0.files.len() > 1 && given.iter().flatten().count() < 2
	}

	pub(super) fn best(&self, env: &Env) -> Option<AttrValue> {
		(self.0.best.0)(&self.0, env)
	}
}

impl Choice {
	fn positive(&mut self, name: &str, value: f64) -> Option<f64> {
		if !is_positive(&value) {
			let why = "must be a number above zero";
			let problem = refuse("the candidates' option", name, why);
			self.problem.get_or_insert(problem);
		}
		Some(value).filter(is_positive)
	}

	/// The box in CSS pixels, where a side that nothing settles is zero.
	fn area(&self, env: &Env) -> (f64, f64) {
		let (width, height) = env.size.unwrap_or_default();
		match (self.width, self.height, self.ratio) {
			(None, Some(height), Some(ratio)) => (height * ratio, height),
			(given, None, Some(ratio)) => (given.unwrap_or(width), given.unwrap_or(width) / ratio),
			_ => (self.width.unwrap_or(width), self.height.unwrap_or(height)),
		}
	}

	fn search(&self, env: &Env) -> Option<AttrValue> {
		/// Layout rounds to fractions of a pixel, which must not cost the next size up.
		const ROUNDING_PX: f64 = 0.5;
		let derived = self.density_fn.as_ref().map(|f| f.emit(env.density));
		let density = (self.density.or(derived).filter(is_positive)).unwrap_or(env.density);
		let (width, height) = self.area(env);
		let covers = |file: &&(AttrValue, u32, u32)| {
			(width > 0.0 || height > 0.0)
				&& f64::from(file.1) + ROUNDING_PX >= width * density
				&& f64::from(file.2) + ROUNDING_PX >= height * density
		};
		let files = self.files.iter();
		let best = (files.clone().filter(covers))
			.min_by_key(|file| (file.1, file.2))
			.or_else(|| files.max_by_key(|file| u64::from(file.1) * u64::from(file.2)));
		best.map(|file| file.0.clone())
	}
}

fn is_positive(value: &f64) -> bool {
	value.is_finite() && *value > 0.0
}

impl ImplicitClone for Candidates {}
