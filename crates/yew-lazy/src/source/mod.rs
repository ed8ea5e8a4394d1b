//! Which URL? Source sets, breakpoints, best fit, URL rules and placeholders.
//!
//! Text is parsed where a value is built, and the rarer steps are reached through `Linked`
//! pointers, so an app links only what it constructs.

mod alternative;
mod arrange;
mod breakpoints;
mod candidates;
#[cfg(any(feature = "blurhash", feature = "thumbhash"))]
mod hash;
mod image_source;
mod layers;
mod media;
mod origin;
mod paint;
mod pick;
mod placeholder;
mod rule;
mod selection;
mod sizes;
mod srcset;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub(crate) mod tests;
mod text;
mod tokens;

pub use alternative::Source;
pub use breakpoints::Breakpoints;
pub use candidates::Candidates;
pub use image_source::ImageSource;
pub(crate) use layers::Layer;
pub use layers::Layers;
pub(crate) use origin::{has_our_origin, origin, redirect_frame, rewrite_frame};
pub(crate) use paint::{Paint, Placement};
pub(crate) use pick::media_matches;
pub use placeholder::Placeholder;
pub use rule::UrlRule;
pub(crate) use rule::rewrite;
pub(crate) use selection::{Env, Resolved, ResolvedSource, Selection};
pub use sizes::Sizes;
pub use srcset::Srcset;
pub(crate) use text::{absolute_unit_px, css_number, css_url, is_script_url, refuse, starts_with_any_case};

use crate::opt_in::Linked;
