//! One recipe: what it is for, its demo, its code, and the pages before and after it.

use web_sys::HtmlElement;
use yew::prelude::*;

use super::fragment::Fragment;
use super::icons::{self, icon};
use super::monitor::{Monitor, Network};
use super::prose::prose;
use crate::pages::{self, Recipe};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub recipe: &'static Recipe,
    pub network: UseStateHandle<Network>,
}

#[component]
pub fn RecipePage(Props { recipe, network }: &Props) -> Html {
    let code = use_node_ref();
    let jump = {
        let code = code.clone();
        move |_| {
            if let Some(heading) = code.cast::<HtmlElement>() {
                heading.focus().ok();
                heading.scroll_into_view();
            }
        }
    };

    html! {
        <article class="gallery-recipe">
            <header>
                <h1>{ recipe.title }</h1>
                <button id="to-code" aria-label="Jump to the code" onclick={jump}>
                    { icon(icons::CODE) }{ " Code" }
                </button>
                <p id="summary">{ prose(recipe.summary, recipe.api) }</p>
            </header>
            <Monitor recipe={*recipe} network={network.clone()} />
            <section aria-labelledby="code">
                <h2 id="code" ref={code} tabindex="-1">{ "Code" }</h2>
                <Fragment name={recipe.slug} />
            </section>
            { neighbours(recipe) }
        </article>
    }
}

fn neighbours(recipe: &Recipe) -> Html {
    let previous = pages::all().take_while(|other| *other != recipe).last();
    let next = pages::all().skip_while(|other| *other != recipe).nth(1);
    let link = |rel: &'static str, label: &'static str, recipe: &Recipe| {
        html! { <a {rel} href={recipe.href()}><small>{ label }</small>{ recipe.title }</a> }
    };
    html! {
        <nav class="neighbours" aria-label="Previous and next recipe">
            { previous.map(|recipe| link("prev", "Previous", recipe)) }
            { next.map(|recipe| link("next", "Next", recipe)) }
        </nav>
    }
}
