//! The recipes by group, under a filter.

use stylist::css;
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

    let matching = || pages::all().filter(|(_, recipe)| recipe.matches(&filter));
    let first = matching().next().map(|(_, recipe)| recipe);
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

    html! {
        <nav id="recipes" class={style()} aria-label="Recipes">
            <form role="search" {onsubmit}>
                <input id="filter" type="search" placeholder="Filter recipes" aria-label="Filter recipes" autocomplete="off" {oninput} />
                <p role="status">{ status }</p>
            </form>
            <div class="groups" ref={list}>
                { for GROUPS.iter().map(|group| links(group, &filter, current)) }
            </div>
        </nav>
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

fn style() -> Classes {
    classes!(css!(
        r#"
        display: grid;
        grid-template-rows: auto minmax(0, 1fr);
        font-size: 0.875rem;
        form { padding: 0.25rem 1rem 0.5rem; }
        input { width: 100%; background: var(--page); }
        form p { margin: 0; color: var(--muted); font-size: 0.8125rem; line-height: 2; }
        .groups { overflow-y: auto; padding: 0 0.5rem 1.5rem; scrollbar-width: thin; }
        .groups p { margin: 1rem 0.5rem 0.25rem; font-size: 0.8125rem; font-weight: 700; }
        ul { margin: 0; padding: 0; list-style: none; }
        a { display: block; padding: 0.25rem 0.5rem; border-radius: 6px; color: var(--muted); text-decoration: none; outline-offset: -2px; }
        a:hover { background: var(--sunken); color: var(--text); }
        a[aria-current] { background: var(--accent-soft); color: var(--accent); font-weight: 600; }
        "#
    ))
}
