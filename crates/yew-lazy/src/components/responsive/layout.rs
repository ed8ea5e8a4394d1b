use yew::html::ImplicitClone;

use super::{Completed, LazyImgProps, complete_from_layout};
use crate::dom::stylesheet::Declaration;
use crate::opt_in::Linked;
use crate::source::Sizes;

/// Common screens, in device pixels.
const SCREEN_WIDTHS: [u32; 8] = [640, 750, 828, 1080, 1280, 1668, 2048, 2560];

/// How wide a [`LazyImg`](crate::LazyImg) is shown. From that follow its box, its `sizes`, and the widths that it needs.
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// let layout = ImageLayout::constrained(600);
/// let srcset = Srcset::from_fn(layout.widths(), |width| format!("https://cdn.example/heron.jpg?w={width}"));
/// let _ = html! { <LazyImg {layout} {srcset} ratio={1.5} alt="A heron" /> };
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ImageLayout {
	kind: Kind,
	pub(super) complete: Linked<fn(&LazyImgProps, Self) -> Box<Completed>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
	Fixed(u32),
	Constrained(u32),
	FullWidth,
}

impl ImageLayout {
	/// Always `width` CSS pixels.
	pub const fn fixed(width: u32) -> Self {
		Self::of(Kind::Fixed(width))
	}

	/// As wide as its parent, up to `width` CSS pixels.
	pub const fn constrained(width: u32) -> Self {
		Self::of(Kind::Constrained(width))
	}

	/// As wide as its parent.
	pub const fn full_width() -> Self {
		Self::of(Kind::FullWidth)
	}

	const fn of(kind: Kind) -> Self {
		Self { kind, complete: Linked(complete_from_layout) }
	}

	/// The widths for [`Srcset::from_fn`](crate::Srcset::from_fn), rising: the layout's own and twice that, and unless
	/// it is fixed those of common screens below. A full width has 640 to 2560.
	pub fn widths(self) -> impl Iterator<Item = u32> {
		self.widths_up_to(u32::MAX)
	}

	/// The same for an original of this width, which takes the place of every larger one.
	pub fn widths_up_to(self, original: u32) -> impl Iterator<Item = u32> {
		let mut widths = if self.is_fixed() { Vec::new() } else { SCREEN_WIDTHS.to_vec() };
		if let Some(width) = self.width() {
			let double = width.saturating_mul(2);
			widths.retain(|&screen| screen < double);
			widths.insert(widths.partition_point(|&screen| screen < width), width);
			widths.push(double);
		}
		widths.iter_mut().for_each(|width| *width = original.min(*width));
		widths.dedup();
		widths.into_iter()
	}

	/// The `sizes` of an image whose parent is as wide as the viewport.
	pub fn sizes(self) -> Sizes {
		self.sizes_text(1.0).into()
	}

	/// A picture that is cropped at its sides is drawn `scale` times as wide as its box.
	pub(super) fn sizes_text(self, scale: f64) -> String {
		let drawn = |width: u32| ((f64::from(width) * scale + 0.5) as u32).to_string();
		match self.kind {
			Kind::Fixed(width) => drawn(width) + "px",
			Kind::Constrained(width) => {
				["(min-width: ", &width.to_string(), "px) ", &drawn(width), "px, ", &drawn(100), "vw"].concat()
			}
			Kind::FullWidth => drawn(100) + "vw",
		}
	}

	pub(super) fn is_fixed(self) -> bool {
		matches!(self.kind, Kind::Fixed(_))
	}

	pub(super) fn width(self) -> Option<u32> {
		match self.kind {
			Kind::Fixed(width) | Kind::Constrained(width) => Some(width),
			Kind::FullWidth => None,
		}
	}

	pub(super) fn defaults(self) -> Option<Declaration> {
		match self.kind {
			Kind::Fixed(_) => None,
			Kind::Constrained(_) => Some(("max-width", "100%".into())),
			Kind::FullWidth => Some(("width", "100%".into())),
		}
	}
}

impl ImplicitClone for ImageLayout {}
