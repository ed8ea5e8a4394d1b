use crate::dom::stylesheet::Declaration;
use crate::load::Settings;
use crate::source::{Env, Layer, Layers, Resolved, Selection};

/// Holds the `background-image` that a server sent, which hydration would otherwise overwrite.
pub(crate) const SERVER_BACKGROUND: &str = "data-lazy-background";

/// A background at one render. Its lowest picture is the main one: that decides the state, and fallbacks replace it.
#[derive(Clone, Default)]
pub(crate) struct Backdrop {
	layers: Vec<Layer>,
	pub fit: Vec<Declaration>,
}

impl Backdrop {
	/// `layers` over `main`. What is wrong with either is noted in `settings`.
	pub(crate) fn new(layers: &Layers, main: Selection, settings: &mut Settings) -> Self {
		Self { layers: layers.over(settings.select(main), &mut settings.problems), fit: Vec::new() }
	}

	pub(super) fn pictures(&self) -> impl Iterator<Item = &Selection> {
		self.layers.iter().filter_map(|layer| match layer {
			Layer::Picture(selection) => Some(&**selection),
			Layer::Drawn(_) => None,
		})
	}

	pub(super) fn needs_box(&self) -> bool {
		self.pictures().any(Selection::needs_box)
	}

	pub(super) fn resolve(&self, env: &Env) -> Vec<Resolved> {
		self.pictures().map(|picture| picture.resolve(env)).collect()
	}

	pub(super) fn url(&self, env: &Env) -> Option<yew::AttrValue> {
		self.pictures().last()?.resolve(env).pick(env)
	}

	/// The value of `background-image`, given a CSS image for each picture and perhaps one more to lie below them all.
	/// A picture that has none keeps its place, so that lists of sizes and positions still line up.
	pub(super) fn css(&self, pictures: &[Option<String>], below: Option<&str>) -> Option<String> {
		let mut pictures = pictures.iter();
		let mut images: Vec<Option<&str>> = (self.layers.iter())
			.map(|layer| match layer {
				Layer::Drawn(css) => Some(css.as_str()),
				Layer::Picture(_) => pictures.next()?.as_deref(),
			})
			.collect();
		images.extend(pictures.map(Option::as_deref));
		let main = (self.layers.iter()).rposition(|layer| matches!(layer, Layer::Picture(_)));
		match main.and_then(|main| images.get_mut(main)) {
			Some(slot) => *slot = slot.or(below),
			None => images.extend(below.map(Some)),
		}
		images.iter().flatten().next()?;
		let images: Vec<&str> = images.iter().map(|css| css.unwrap_or("none")).collect();
		Some(images.join(", "))
	}

	pub(crate) fn server_css(&self) -> Option<String> {
		let pictures = self.resolve(&Env::default());
		let images: Vec<_> = pictures.iter().map(Resolved::css_image).collect();
		self.css(&images, None)
	}
}
