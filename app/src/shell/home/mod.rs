//! The first screen, and the index of recipes under it.

mod conveyor;

use stylist::css;
use yew::prelude::*;

use super::listing::{Code, Listing};
use crate::pages::{self, GROUPS, Group};
use conveyor::Conveyor;

const INSTALL: &str = "cargo add yew -F csr
cargo add yew-lazy --path \\
  <checkout>/crates/yew-lazy";

#[component]
pub fn Home() -> Html {
    html! {
        <div id="home" class={style()}>
            <div class="hero">
                <div>
                    <h1>{ "Load what is seen." }<br /><em>{ "Skip the rest." }</em></h1>
                    <p>
                        { "yew-lazy is lazy loading, viewport detection and exposure tracking for Yew. \
                           Pictures on screen get the network first, and pictures that scroll away give it back." }
                    </p>
                    if let Some((_, first)) = pages::all().next() {
                        <a class="start" href={first.href()}>{ format!("Try the {} recipes", pages::all().count()) }</a>
                    }
                </div>
                <Conveyor />
            </div>
            <div class="first-steps">
                <Listing id="install" caption="Install from a checkout" code={Code::Text(INSTALL)} />
                <Listing id="example" caption="Use" code={Code::Highlighted("first_example.rs".into())} />
            </div>
            <h2>{ "What do you want to do?" }</h2>
            <div class="index">{ for GROUPS.iter().map(card) }</div>
        </div>
    }
}

fn card(group: &Group) -> Html {
    html! {
        <section key={group.title}>
            <h3>{ group.title }</h3>
            <p>{ group.summary }</p>
            <ul>
                for recipe in group.recipes {
                    <li key={recipe.slug}><a href={recipe.href()}>{ recipe.title }</a></li>
                }
            </ul>
        </section>
    }
}

fn style() -> Classes {
    classes!(css!(
        r#"
        .hero, .first-steps { display: grid; align-items: center; gap: 1.5rem; }
        h1 { margin: 0; font-size: clamp(2.125rem, 4vw, 3.5rem); line-height: 1.05; letter-spacing: -0.04em; }
        h1 em { color: var(--accent); font-style: normal; }
        h1 + p { max-width: 30rem; margin: 1.25rem 0 1.5rem; color: var(--muted); font-size: 1.0625rem; }
        .start { display: inline-block; padding: 0.625rem 1.125rem; border-radius: 8px; background: var(--accent); color: var(--on-accent); font-weight: 600; text-decoration: none; }
        .first-steps { align-items: stretch; gap: 1rem; margin-top: 1.75rem; }
        #example pre { min-height: 9.6rem; }
        h2 { margin: 3.5rem 0 1.25rem; font-size: 1.625rem; }
        .index { columns: 17rem; gap: 1rem; }
        section { margin-bottom: 1rem; padding: 1.25rem; border: 1px solid var(--border); border-radius: var(--radius); background: var(--surface); font-size: 0.875rem; break-inside: avoid; }
        h3 { margin: 0; font-size: 1.0625rem; }
        section p { margin: 0.375rem 0 0.75rem; color: var(--muted); }
        ul { margin: 0; padding: 0; list-style: none; }
        li a { display: block; padding: 0.125rem 0; }
        li a:not(:hover) { text-decoration: none; }
        @media (min-width: 48rem) {
            .hero { grid-template-columns: 1fr 1fr; }
            .first-steps { grid-template-columns: 17rem minmax(0, 1fr); }
        }
        "#
    ))
}
