//! One recipe: what it is for, its demo, its code, and the pages before and after it.

use stylist::css;
use web_sys::Element;
use yew::prelude::*;

use super::browser;
use super::icons::{self, icon};
use super::listing::{Code, Listing};
use super::monitor::{Monitor, Network};
use super::prose::prose;
use crate::pages::{self, Group, Recipe};

const HOW_TO_PASTE: &str = "This is the file that runs above. Paste it into a module and render \
    `<Demo />`. yew-lazy is not published yet, so add the `path` of your checkout to its line.";

#[derive(Properties, PartialEq)]
pub struct Props {
    pub group: &'static Group,
    pub recipe: &'static Recipe,
    pub network: UseStateHandle<Network>,
}

#[component]
pub fn RecipePage(
    Props {
        group,
        recipe,
        network,
    }: &Props,
) -> Html {
    let code = use_node_ref();
    let jump = {
        let code = code.clone();
        move |_| {
            browser::focus(&code);
            if let Some(heading) = code.cast::<Element>() {
                heading.scroll_into_view();
            }
        }
    };
    let slug = recipe.slug;

    html! {
        <article class={style()}>
            <header>
                <p class="group">{ group.title }</p>
                <h1>{ recipe.title }</h1>
                <p id="summary">{ prose(recipe.summary) }</p>
                <div>
                    <button id="to-code" onclick={jump}>{ icon(icons::CODE) }{ " Jump to the code" }</button>
                    { for recipe.api.iter().map(|name| html! { <code key={*name}>{ *name }</code> }) }
                </div>
            </header>
            <Monitor recipe={*recipe} network={network.clone()} />
            <section aria-labelledby="code">
                <h2 id="code" ref={code} tabindex="-1">{ "Code" }</h2>
                <p>{ prose(HOW_TO_PASTE) }</p>
                <Listing id="dependencies" caption="Cargo.toml" code={Code::Highlighted(format!("{slug}.toml"))} />
                <Listing
                    id="source"
                    caption={format!("src/{}.rs", slug.replace('-', "_"))}
                    code={Code::Highlighted(format!("{slug}.rs"))}
                />
            </section>
            { neighbours(recipe) }
        </article>
    }
}

fn neighbours(recipe: &Recipe) -> Html {
    let recipes = || pages::all().map(|(_, recipe)| recipe);
    let previous = recipes().take_while(|other| *other != recipe).last();
    let next = recipes().skip_while(|other| *other != recipe).nth(1);
    let link = |rel: &'static str, label: &'static str, recipe: &Recipe| {
        html! { <a {rel} href={recipe.href()}><small>{ label }</small>{ recipe.title }</a> }
    };
    html! {
        <nav aria-label="Previous and next recipe">
            { previous.map(|recipe| link("prev", "Previous", recipe)) }
            { next.map(|recipe| link("next", "Next", recipe)) }
        </nav>
    }
}

/// Child selectors only, so that nothing reaches into the demo.
fn style() -> Classes {
    classes!(css!(
        r#"
        & > header { max-width: 46rem; margin-bottom: 1.5rem; }
        & > header .group { margin: 0; color: var(--accent); font-size: 0.875rem; font-weight: 600; }
        & > header h1 { margin: 0.25rem 0 0.5rem; font-size: clamp(1.625rem, 4vw, 2.125rem); letter-spacing: -0.025em; }
        & > header #summary { margin: 0 0 0.875rem; color: var(--muted); }
        & > header div { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem; }
        & > header button { min-height: 1.875rem; border-color: var(--border); font-size: 0.8125rem; }
        & > header div code { padding: 0.2rem 0.5rem; border-radius: 6px; background: var(--sunken); font-size: 0.75rem; }
        & > section { display: grid; gap: 0.75rem; margin-top: 2.5rem; }
        & > section h2 { margin: 0; outline: none; scroll-margin-top: 1.5rem; }
        & > section p { margin: 0; color: var(--muted); }
        & > nav { display: flex; gap: 1rem; margin-top: 2rem; }
        & > nav a { display: grid; align-content: start; font-weight: 600; text-decoration: none; }
        & > nav a[rel="next"] { margin-left: auto; text-align: right; }
        & > nav small { color: var(--muted); font-weight: 400; }
        "#
    ))
}
