//! The recipes by group, under a filter.

use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::browser::window;
use crate::pages::{self, GROUPS, Group, Recipe};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The slug of the recipe on show.
    pub current: Option<&'static str>,
}

#[component]
pub fn Navigation(&Props { current }: &Props) -> Html {
    let filter = use_state(String::new);
    let list = use_node_ref();
    use_effect_with((current, list.clone()), |(_, list)| {
        reveal_current(list);
    });

    let matching = || pages::all().filter(|recipe| recipe.matches(&filter));
    let first = matching().find(|recipe| recipe.is_named_by(&filter));
    let first = first.or_else(|| matching().next());
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        if let Some(recipe) = first {
            window().location().set_hash(&recipe.href()).ok();
        }
    };
    let oninput = {
        let filter = filter.setter();
        move |event: InputEvent| {
            filter.set(event.target_unchecked_into::<HtmlInputElement>().value())
        }
    };
    let status = match matching().count() {
        _ if filter.is_empty() => String::new(),
        0 => "No recipe matches.".into(),
        count => format!("{count} of {} recipes", pages::all().count()),
    };

    let manual = js_sys::encode_uri_component(&filter);
    let manual = format!("manual/index.html?q={}", String::from(manual));

    html! {
        <>
            <form role="search" {onsubmit}>
                <input id="filter" type="search" placeholder="Filter recipes" aria-label="Filter recipes" autocomplete="off" {oninput} />
                <p role="status">{ status }</p>
                if !filter.is_empty() {
                    <p><a id="search-manual" href={manual}>{ "Search the manual instead" }</a></p>
                }
            </form>
            <div class="groups" ref={list}>
                { for GROUPS.iter().map(|group| links(group, &filter, current)) }
            </div>
        </>
    }
}

fn links(group: &Group, filter: &str, current: Option<&str>) -> Html {
    let link = |recipe: &Recipe| {
        let aria_current = (current == Some(recipe.slug)).then_some("page");
        html! { <li key={recipe.slug}><a href={recipe.href()} aria-current={aria_current}>{ recipe.title }</a></li> }
    };
    let links: Vec<_> = group
        .recipes
        .iter()
        .filter(|recipe| recipe.matches(filter))
        .map(link)
        .collect();
    html! {
        <div key={group.title} hidden={links.is_empty()}>
            <p aria-hidden="true">{ group.title }</p>
            <ul aria-label={group.title}>{ for links }</ul>
        </div>
    }
}

/// Scrolls the list, and never the window, until the current page's link shows.
fn reveal_current(list: &NodeRef) -> Option<()> {
    let list = list.cast::<HtmlElement>()?;
    let link = list
        .query_selector("[aria-current]")
        .ok()??
        .get_bounding_client_rect();
    let frame = list.get_bounding_client_rect();
    if link.top() < frame.top() || link.bottom() > frame.bottom() {
        list.scroll_by_with_x_and_y(0.0, link.top() - frame.top() - frame.height() / 2.0);
    }
    Some(())
}
