//! Rows whose class follows their visibility, and pictures.

use yew::prelude::*;
use yew_hooks::use_visible;
use yew_lazy::{LazyImg, use_in_view};

pub fn by_name(kind: &str) -> Option<fn(u32) -> Html> {
    Some(match kind {
        "unwatched" => |index| html! { <Unwatched {index} /> },
        "use_in_view" => |index| html! { <InView {index} /> },
        "use_visible" => |index| html! { <Visible {index} /> },
        "native" => |index| html! { <Native {index} /> },
        "LazyImg" => |index| html! { <LazyImg src={url(index)} alt="" width={320} height={240} /> },
        _ => return None,
    })
}

#[derive(PartialEq, Properties)]
struct Props {
    index: u32,
}

fn url(index: u32) -> String {
    format!("/picture/{index}")
}

fn class(visible: bool) -> &'static str {
    if visible { "row on" } else { "row" }
}

#[component]
fn Unwatched(props: &Props) -> Html {
    html! { <div class={class(false)}>{ props.index }</div> }
}

#[component]
fn InView(props: &Props) -> Html {
    let view = use_in_view();
    html! { <div ref={view.node_ref()} class={class(view.in_view())}>{ props.index }</div> }
}

#[component]
fn Visible(props: &Props) -> Html {
    let node = use_node_ref();
    let visible = use_visible(node.clone(), false);
    html! { <div ref={node} class={class(visible)}>{ props.index }</div> }
}

#[component]
fn Native(props: &Props) -> Html {
    html! { <img loading="lazy" src={url(props.index)} alt="" width="320" height="240" /> }
}
