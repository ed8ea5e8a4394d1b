use yew::AttrValue;
use yew::html::ImplicitClone;

use super::text::{is_contained, number, refuse, starts_with_any_case};
use super::tokens::escaped;
use super::{Selection, Source, Srcset};
use crate::error::Error;

/// Each picture among them is a request of its own.
const MAX_LAYERS: usize = 256;
/// Of one `image-set()`, as many as a `srcset` may have.
const MAX_OPTIONS: usize = 256;

/// Gradients and images that make up a background, topmost first.
///
/// Write them as the value of `background-image`, with `url()`, `image-set()` and gradients, or
/// build them. A malformed layer is left out and reported through `on_error`.
///
/// ```
/// use yew_lazy::{Layers, Srcset};
///
/// let built = Layers::new().gradient("linear-gradient(#0000, #000a)").image(Srcset::url("grain.png"));
/// assert_eq!(built, Layers::from("linear-gradient(#0000, #000a), url(grain.png)"));
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Layers {
	list: Vec<Layer>,
	problem: Option<Error>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Layer {
	/// A safe CSS image that needs no request.
	Drawn(AttrValue),
	Picture(Box<Selection>),
}

impl Layers {
	/// No layers yet.
	pub fn new() -> Self {
		Self::default()
	}

	/// Adds a CSS gradient below the layers so far. It shows in every state.
	#[must_use]
	pub fn gradient(self, gradient: impl AsRef<str>) -> Self {
		let gradient = gradient.as_ref().trim_ascii();
		self.add(gradient, drawn(gradient))
	}

	/// Adds an image below the layers so far. Text is read as a `srcset`.
	#[must_use]
	pub fn image(self, srcset: impl Into<Srcset>) -> Self {
		self.add("", Some(picture(srcset.into(), Vec::new())))
	}

	fn add(mut self, text: &str, layer: Option<Layer>) -> Self {
		let why = match layer {
			_ if self.list.len() == MAX_LAYERS => "is past the limit of 256 layers",
			Some(layer) => {
				self.list.push(layer);
				return self;
			}
			None => "must be a gradient, a url() or an image-set()",
		};
		(self.problem).get_or_insert_with(|| refuse("the layer", text, why));
		self
	}

	fn parse(text: &str) -> Self {
		let texts = pieces(text, |c| c == ',').take(MAX_LAYERS + 1);
		texts.fold(Self::new(), |mut layers, text| {
			let set = arguments(text, "image-set").or_else(|| arguments(text, "-webkit-image-set"));
			let layer = match (set, arguments(text, "url")) {
				(Some(options), _) => {
					if pieces(options, |c| c == ',').nth(MAX_OPTIONS).is_some() {
						let why = "has options past the limit of 256, which are left out";
						layers.problem.get_or_insert(refuse("the layer", text, why));
					}
					image_set(options)
				}
				(_, Some(_)) => url(text).map(|url| picture(Srcset::url(url), Vec::new())),
				_ => drawn(text),
			};
			layers.add(text, layer)
		})
	}

	/// These layers over `main`, all with its rules and sizes. Adds their problems to `problems`.
	pub(crate) fn over(&self, main: Selection, problems: &mut Vec<Error>) -> Vec<Layer> {
		problems.extend(self.problem.clone());
		let mut list = self.list.clone();
		for layer in &mut list {
			if let Layer::Picture(selection) = layer {
				problems.extend(selection.problems());
				selection.rules.clone_from(&main.rules);
				selection.sizes.clone_from(&main.sizes);
			}
		}
		list.push(Layer::Picture(Box::new(main)));
		list.retain(|layer| match layer {
			Layer::Picture(selection) => !selection.resolve(&Default::default()).is_empty(),
			Layer::Drawn(_) => true,
		});
		list
	}
}

fn picture(srcset: Srcset, sources: Vec<Source>) -> Layer {
	Layer::Picture(Box::new(Selection { srcset, sources, ..Selection::default() }))
}

fn drawn(text: &str) -> Option<Layer> {
	let lower = text.to_ascii_lowercase();
	let function = lower.split_once('(')?.0;
	let known = function == "var" || function.ends_with("-gradient");
	let whole = is_contained(text) && text.ends_with(')') && pieces(text, |c| c == ',').count() == 1;
	(known && whole && !lower.contains("url(")).then(|| Layer::Drawn(text.to_owned().into()))
}

fn image_set(options: &str) -> Option<Layer> {
	let mut groups = vec![(None, Vec::new())];
	for option in pieces(options, |c| c == ',').take(MAX_OPTIONS) {
		let mut words = pieces(option, |c| c.is_ascii_whitespace());
		let (file, mut density, mut mime) = (url(words.next()?)?, 1.0, None);
		for word in words {
			match number(&word.to_ascii_lowercase()) {
				Some((value, "x" | "dppx")) => density = value,
				Some((value, "dpi")) => density = value / 96.0,
				_ => mime = Some(string(arguments(word, "type")?)?),
			}
		}
		match groups.iter_mut().find(|(known, _)| *known == mime) {
			Some((_, files)) => files.push((file, density)),
			None => groups.push((mime, vec![(file, density)])),
		}
	}
	groups.retain(|(_, files)| !files.is_empty());
	groups.first()?;
	let (mut untyped, mut sources) = (Srcset::default(), Vec::new());
	for (mime, files) in groups {
		match mime {
			Some(mime) => sources.push(Source::new(Srcset::densities(files)).mime(mime)),
			None => untyped = Srcset::densities(files),
		}
	}
	Some(picture(untyped, sources))
}

fn pieces(text: &str, separator: fn(char) -> bool) -> impl Iterator<Item = &str> {
	let (mut depth, mut quote, mut escaped) = (0_usize, None, false);
	text.split(move |character| {
		match (character, quote) {
			_ if escaped => escaped = false,
			('\\', _) => escaped = true,
			(_, Some(open)) => quote = (character != open).then_some(open),
			('"' | '\'', _) => quote = Some(character),
			('(', _) => depth += 1,
			(')', _) => depth = depth.saturating_sub(1),
			_ => return depth == 0 && separator(character),
		}
		false
	})
	.map(str::trim_ascii)
	.filter(|piece| !piece.is_empty())
}

fn arguments<'a>(text: &'a str, function: &str) -> Option<&'a str> {
	let call = (text.get(function.len()..)).filter(|_| starts_with_any_case(text, function))?;
	Some(call.strip_prefix('(')?.strip_suffix(')')?.trim_ascii())
}

fn url(text: &str) -> Option<String> {
	match arguments(text, "url") {
		Some(bare) if !bare.starts_with(['"', '\'']) => Some(unescape(bare)),
		quoted => string(quoted.unwrap_or(text)),
	}
}

fn string(text: &str) -> Option<String> {
	let inside = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
	inside('"').or_else(|| inside('\'')).map(unescape)
}

fn unescape(text: &str) -> String {
	let mut out = String::new();
	let mut characters = text.chars().peekable();
	while let Some(character) = characters.next() {
		match character {
			'\\' => out.extend(escaped(&mut characters)),
			_ => out.push(character),
		}
	}
	out
}

impl ImplicitClone for Layers {}

from_text!(Layers, Layers::parse);
prop_takes!(Layers: &'static str, String, AttrValue);
prop_takes_option!(Layers: Layers, &'static str, String, AttrValue);
