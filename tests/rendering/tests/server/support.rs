//! Renders on a native server.

use yew::LocalServerRenderer;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
struct RootProps {
    html: Html,
}

#[component]
fn Root(props: &RootProps) -> Html {
    props.html.clone()
}

pub async fn render(html: Html) -> String {
    let renderer = LocalServerRenderer::<Root>::with_props(RootProps { html }).hydratable(false);
    let tasks = tokio::task::LocalSet::new();
    tasks.run_until(renderer.render()).await
}

#[track_caller]
pub fn assert_has(markup: &str, parts: &[&str]) {
    for part in parts {
        assert!(markup.contains(part), "no `{part}` in {markup}");
    }
}

#[track_caller]
pub fn assert_lacks(markup: &str, parts: &[&str]) {
    for part in parts {
        assert!(!markup.contains(part), "`{part}` in {markup}");
    }
}
