use web_sys::Element;

use crate::dom::stylesheet::WAITING;
use crate::dom::{transitions, write_attribute};
use crate::observe::style;
use crate::source::Placement;

/// Where the page's CSS puts the picture of an image or a video. Reading it updates the page's styles.
pub(super) fn read_placement(element: &Element) -> Placement {
	let position = read_position(element);
	Placement {
		contained: matches!(&*style(element, "object-fit"), "contain" | "scale-down"),
		position: (!matches!(&*position, "" | "50% 50%")).then_some(position),
		padded: !matches!(&*style(element, "padding"), "" | "0px"),
	}
}

/// In WebKit the stylesheet hides an arriving picture by moving it, so it is shown for as long as this takes. This
/// goes with that rule.
fn read_position(element: &Element) -> String {
	let position = style(element, "object-position");
	if position != "-99999px 0px" {
		return position;
	}
	let under = |look: &str| {
		write_attribute(element, WAITING, Some(look));
		transitions::skip(element, "object-position");
		transitions::cancel_all();
	};
	under("arriving");
	let position = style(element, "object-position");
	under("hidden");
	position
}
