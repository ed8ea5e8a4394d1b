//! Everything around the recipes that needs wasm. `index.html` has the frame, and `styles/` the looks.

mod browser;
mod fragment;
mod icons;
mod monitor;
mod navigation;
mod prose;
mod recipe_page;
mod route;

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::pages;
use browser::frame_part;
use fragment::Fragment;
use navigation::Navigation;
use recipe_page::RecipePage;

pub fn start() {
    yew::Renderer::<App>::with_root(frame_part("main")).render();
}

#[component]
fn App() -> Html {
    let slug = use_state(route::current);
    use_memo((), |()| {
        let show = slug.setter();
        route::listen((*slug).clone(), Callback::from(move |slug| show.set(slug)))
    });
    let network = use_state(monitor::Network::default);
    let recipe = pages::all().find(|recipe| recipe.slug == *slug);
    let (title, content) = match recipe {
        Some(recipe) => (
            recipe.title,
            html! { <RecipePage key={recipe.slug} {recipe} {network} /> },
        ),
        None if slug.is_empty() => (
            "Lazy loading for Yew",
            html! { <div key="home" id="home"><Fragment name="home" /></div> },
        ),
        None => ("No such page", not_found()),
    };

    // A new page is announced as a page load would be: by its title, with focus at its start.
    let navigated = use_mut_ref(|| false);
    use_effect_with((*slug).clone(), move |_| {
        browser::document().set_title(&format!("{title} · yew-lazy"));
        if navigated.replace(true) {
            frame_part("main")
                .unchecked_into::<HtmlElement>()
                .focus()
                .ok();
            browser::window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    });
    let navigation = html! { <Navigation current={recipe.map(|recipe| recipe.slug)} /> };

    html! { <>{ create_portal(navigation, frame_part("#recipes")) }{ content }</> }
}

fn not_found() -> Html {
    html! {
        <div id="not-found">
            <h1>{ "No such page" }</h1>
            <p>{ "No recipe has this address. " }<a href="#/">{ "See them all." }</a></p>
        </div>
    }
}
