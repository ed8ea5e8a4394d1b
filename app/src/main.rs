//! The yew-lazy gallery: recipes, and the shell that shows them.

mod pages;
mod recipes;

use yew::prelude::*;

#[component]
fn App() -> Html {
    let hash = web_sys::window().and_then(|window| window.location().hash().ok());
    let slug = hash.as_deref().unwrap_or_default().trim_start_matches("#/");
    let Some((group, recipe)) = pages::find(slug) else {
        return html! { <h1>{ "yew-lazy" }</h1> };
    };
    html! {
        <main>
            <p>{ group.title }{ ": " }{ group.summary }</p>
            <h1>{ recipe.title }</h1>
            <p>{ recipe.summary }{ " " }{ recipe.hint }{ " " }{ recipe.api.join(", ") }</p>
            <section id="demo" data-recipe={recipe.slug}>{ (recipe.demo)() }</section>
        </main>
    }
}

fn main() {
    yew::Renderer::<App>::new().render();
}
