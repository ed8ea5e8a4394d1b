macro_rules! prop_takes {
	($prop:ty: $($from:ty),*) => {$(
		impl yew::html::IntoPropValue<$prop> for $from {
			fn into_prop_value(self) -> $prop {
				self.into()
			}
		}
	)*};
}

/// As `prop_takes!`, for an `Option` of each. `None` gives the default.
macro_rules! prop_takes_option {
	($prop:ty: $($from:ty),*) => {$(
		impl yew::html::IntoPropValue<$prop> for Option<$from> {
			fn into_prop_value(self) -> $prop {
				self.map(Into::into).unwrap_or_default()
			}
		}
	)*};
}

macro_rules! from_text {
	($target:ty, $parse:expr) => {
		from_text!($target, $parse, &str, String, yew::AttrValue);
	};
	($target:ty, $parse:expr, $($text:ty),+) => {$(
		impl From<$text> for $target {
			fn from(text: $text) -> Self {
				$parse(&text)
			}
		}
	)+};
}
