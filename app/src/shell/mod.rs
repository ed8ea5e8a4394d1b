//! Everything around the recipes: the frame, the first screen and the page that shows one.

mod browser;
mod copy_button;
mod home;
mod icons;
mod listing;
mod monitor;
mod navigation;
mod prose;
mod recipe_page;
pub mod route;
mod sidebar;
mod theme;

use stylist::css;
use yew::prelude::*;
use yew_router::prelude::*;

use crate::pages;
use home::Home;
use recipe_page::RecipePage;
use route::Route;
use sidebar::Sidebar;

#[component]
pub fn App() -> Html {
    html! { <HashRouter><Frame /></HashRouter> }
}

#[component]
fn Frame() -> Html {
    let route = use_route::<Route>().unwrap_or(Route::NotFound);
    let main = use_node_ref();
    let network = use_state(monitor::Network::default);
    let page = match &route {
        Route::Recipe { slug } => pages::find(slug),
        Route::Home | Route::NotFound => None,
    };
    let (title, content) = match page {
        Some((group, recipe)) => (
            recipe.title,
            html! { <RecipePage key={recipe.slug} {group} {recipe} {network} /> },
        ),
        None if route == Route::Home => ("Lazy loading for Yew", html! { <Home /> }),
        None => ("No such page", not_found()),
    };

    // A new page is announced as a page load would be: by its title, with focus at its start.
    let navigated = use_mut_ref(|| false);
    use_effect_with((route, main.clone()), move |(_, main)| {
        browser::document().set_title(&format!("{title} · yew-lazy"));
        if navigated.replace(true) {
            browser::focus(main);
            browser::window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    });
    let skip = {
        let main = main.clone();
        move |_| browser::focus(&main)
    };

    html! {
        <div class={frame_style()}>
            <button id="skip" onclick={skip}>{ "Skip to content" }</button>
            <Sidebar current={page.map(|(_, recipe)| recipe.slug)} />
            <main ref={main} tabindex="-1">{ content }</main>
        </div>
    }
}

fn not_found() -> Html {
    html! {
        <div id="not-found">
            <h1>{ "No such page" }</h1>
            <p>{ "No recipe has this address. " }<a href="#/">{ "See them all." }</a></p>
        </div>
    }
}

fn frame_style() -> Classes {
    classes!(css!(
        r#"
        & > main {
            box-sizing: border-box;
            width: 100%;
            max-width: 80rem;
            margin: 0 auto;
            padding: 1.5rem 1rem 3rem;
            outline: none;
        }
        & > #skip { position: fixed; top: 0.5rem; left: 0.5rem; z-index: 10; }
        & > #skip:not(:focus) { top: -5rem; }
        @media (min-width: 60rem) {
            display: grid;
            grid-template-columns: 16rem minmax(0, 1fr);
            & > main { padding: 2.25rem 2rem 4rem; }
        }
        "#
    ))
}
