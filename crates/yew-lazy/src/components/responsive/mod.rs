//! Fills in the props that `image` and `layout` stand for. Only their constructors link this code.

mod asset;
mod layout;

pub use self::asset::ImageAsset;
pub use self::layout::ImageLayout;
use super::lazy_img::LazyImgProps;
use super::sizing::{Fit, Sizing};
use crate::dom::stylesheet::Declaration;
use crate::error::Error;
use crate::load::Trigger;
use crate::source::{Sizes, Srcset};

pub(super) struct Completed {
	pub props: LazyImgProps,
	pub defaults: Vec<Declaration>,
	pub problems: Vec<Error>,
}

pub(super) fn complete(props: &LazyImgProps) -> Option<Box<Completed>> {
	match props.image {
		Some(image) => Some((image.complete.0)(props, image)),
		None => props.layout.map(|layout| (layout.complete.0)(props, layout)),
	}
}

fn complete_from_asset(given: &LazyImgProps, image: &ImageAsset) -> Box<Completed> {
	let mut completed = Completed::checked(given);
	let props = &mut completed.props;
	if props.src.is_none() && props.srcset == Srcset::default() && props.candidates.is_none() {
		props.src = Some(image.src());
		if image.has_widths() {
			props.srcset = image.srcset();
		}
		props.sources.extend(image.newer_sources());
	}
	props.placeholder = props.placeholder.given().unwrap_or_else(|| image.placeholder());
	if let Some(sizes) = image.preload_sizes {
		props.trigger.get_or_insert(Trigger::Priority);
		if props.sizes == Sizes::default() {
			props.sizes = sizes.into();
		}
	}
	let file = (image.width(), image.height());
	let from_height = props.height.zip(shape(file)).map(|(height, shape)| side(height, shape));
	let layout = props.layout.unwrap_or(ImageLayout::constrained(props.width.or(from_height).unwrap_or(file.0)));
	completed.lay_out(layout, Some(file));
	completed
}

fn complete_from_layout(given: &LazyImgProps, layout: ImageLayout) -> Box<Completed> {
	let mut completed = Completed::checked(given);
	completed.lay_out(layout, None);
	completed
}

impl Completed {
	fn checked(given: &LazyImgProps) -> Box<Self> {
		let mut problems = Vec::new();
		let sizing = Sizing { width: given.width, height: given.height, ratio: given.ratio, ..Sizing::default() };
		let Sizing { width, height, ratio, .. } = sizing.checked(&mut problems);
		Box::new(Self { props: LazyImgProps { width, height, ratio, ..given.clone() }, defaults: Vec::new(), problems })
	}

	fn lay_out(&mut self, mut layout: ImageLayout, file: Option<(u32, u32)>) {
		if layout.width() == Some(0) {
			self.problems.push(Error::invalid("the layout's width is 0; give it in pixels"));
			layout = ImageLayout::full_width();
		}
		let props = &mut self.props;
		let fit = *props.fit.get_or_insert(Fit::Cover);
		let file_shape = file.and_then(shape);
		let asked_shape = props.ratio.or(props.width.or(layout.width()).zip(props.height).and_then(shape));
		// With no width to make a shape with, as in a banner, it is the height of the box.
		let height = props.height.filter(|_| asked_shape.is_none());
		if props.fill.is_none() {
			self.defaults.push(("height", height.map_or("auto".into(), |height| height.to_string() + "px")));
			self.defaults.extend(layout.defaults());
		}

		if props.sizes == Sizes::default() {
			let crop = file_shape.zip(asked_shape).filter(|_| fit == Fit::Cover);
			let stated = layout.sizes_text(crop.map_or(1.0, |(file, asked)| file / asked).max(1.0));
			// A browser chooses an eager picture's file before there is a box to measure.
			let is_eager = matches!(props.trigger, Some(Trigger::Priority | Trigger::Eager));
			let is_stated = props.fill.is_none() && height.is_none() && (is_eager || layout.is_fixed());
			props.sizes = [if is_stated { "" } else { "auto, " }, &stated].concat().into();
		}

		// The attributes have the file's shape where it is known, since the choice of a file for a crop reads them.
		props.ratio = asked_shape.or(file_shape);
		props.width = layout.width().or(props.width).or(file.map(|(width, _)| width));
		props.height = props.width.zip(file_shape).map(|(width, shape)| side(width, 1.0 / shape)).or(height);
	}
}

fn shape((width, height): (u32, u32)) -> Option<f64> {
	(width > 0 && height > 0).then(|| (f64::from(width) / f64::from(height)).clamp(0.001, 1000.0))
}

fn side(other: u32, ratio: f64) -> u32 {
	((f64::from(other) * ratio + 0.5) as u32).max(1)
}
