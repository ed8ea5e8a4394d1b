use std::time::Duration;

use js_sys::JSON;
use wasm_bindgen::prelude::*;
use web_sys::Element;

use crate::dom::prefers_reduced_motion;

const BLUR_KEYFRAMES: &str = r#"[{"offset":0,"filter":"blur(12px)","clipPath":"inset(0)"},{"clipPath":"inset(0)"}]"#;

/// How content appears once it has loaded. Cached content, and users who ask for reduced motion, get `Instant`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reveal {
	/// As it arrives.
	#[default]
	Instant,
	/// Whole, fading in for this long.
	Fade(Duration),
	/// Whole, sharpening for this long.
	BlurUp(Duration),
}

#[wasm_bindgen]
extern "C" {
	type Animated;

	#[wasm_bindgen(method, catch)]
	fn animate(this: &Animated, keyframes: &JsValue, millis: f64) -> Result<JsValue, JsValue>;
}

impl Reveal {
	pub(crate) fn play(self, element: &Element, over_placeholder: bool) -> Option<Duration> {
		let (keyframes, length) = match self {
			Self::Instant => return None,
			// The placeholder is the element's own background and fades with it, so from 0 it would blink.
			Self::Fade(length) if over_placeholder => (r#"[{"offset":0,"opacity":0.4}]"#, length),
			// In Chromium, what is first painted at 0 counts as the largest contentful paint only once the fade has ended.
			Self::Fade(length) => (r#"[{"offset":0,"opacity":0.01}]"#, length),
			Self::BlurUp(length) => (BLUR_KEYFRAMES, length),
		};
		if prefers_reduced_motion() {
			return None;
		}
		let (keyframes, millis) = (JSON::parse(keyframes).ok()?, length.as_secs_f64() * 1e3);
		let animation = Animated::animate(element.unchecked_ref(), &keyframes, millis);
		animation.ok().map(|_| length)
	}
}
