//! Line icons, drawn on a 24-unit grid.

use yew::prelude::*;

pub const REPLAY: &str = "M4 4v5h5M4.6 9A8 8 0 1 1 4 13";
pub const CODE: &str = "m8 7-5 5 5 5m8-10 5 5-5 5";
pub const MOON: &str = "M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5z";
pub const SUN: &str = "M8 12a4 4 0 1 0 8 0 4 4 0 1 0-8 0m4-10v2m0 16v2M2 12h2m16 0h2M5 5l1.5 1.5m11 11L19 19M5 19l1.5-1.5m11-11L19 5";
pub const MENU: &str = "M4 7h16M4 12h16M4 17h16";
pub const LANDSCAPE: &str = "M3 19 10 8l4 6.5 2-2.5 5 7zM17 5.5a1 1 0 1 0 0 2 1 1 0 1 0 0-2";

pub fn icon(path: &'static str) -> Html {
    html! {
        <svg
            viewBox="0 0 24 24" width="16" height="16" aria-hidden="true" style="vertical-align: -3px"
            fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"
        >
            <path d={path} />
        </svg>
    }
}
