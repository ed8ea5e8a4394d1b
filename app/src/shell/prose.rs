//! The text of a recipe's header, with its backticks turned into `<code>`.

use yew::prelude::*;

pub fn prose(text: &'static str) -> Html {
    let pieces = text.split('`').enumerate().map(|(index, piece)| {
        if index % 2 == 1 {
            html! { <code key={index}>{ piece }</code> }
        } else {
            html! { <key={index}>{ piece }</> }
        }
    });
    pieces.collect()
}
