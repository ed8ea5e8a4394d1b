//! The text of a recipe's header, with its backticks turned into `<code>`.

use yew::prelude::*;

/// The hooks and components in `api` link to the reference.
pub fn prose(text: &'static str, api: &[&str]) -> Html {
    let pieces = text.split('`').enumerate().map(|(index, piece)| {
        if index % 2 == 0 {
            return piece.into();
        }
        let code = html! { <code>{ piece }</code> };
        if api.contains(&piece) {
            html! { <a href={format!("reference/{piece}.html")}>{ code }</a> }
        } else {
            code
        }
    });
    pieces.collect()
}
