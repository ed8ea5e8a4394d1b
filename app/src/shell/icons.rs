//! Line icons, drawn on a 24-unit grid.

use yew::prelude::*;

pub const REPLAY: &str = "M4 4v5h5M4.6 9A8 8 0 1 1 4 13";
pub const CODE: &str = "m8 7-5 5 5 5m8-10 5 5-5 5";

pub fn icon(path: &'static str) -> Html {
    html! { <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d={path} /></svg> }
}
