//! The name, the theme switch and the navigation: a column on wide screens, a menu on narrow ones.

use stylist::css;
use yew::prelude::*;

use super::browser;
use super::icons::{self, icon};
use super::navigation::Navigation;
use super::theme::ThemeButton;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The slug of the recipe on show.
    pub current: Option<&'static str>,
}

#[component]
pub fn Sidebar(&Props { current }: &Props) -> Html {
    let open = use_state_eq(|| false);
    let menu = use_node_ref();
    use_effect_with(current, {
        let open = open.setter();
        move |_| open.set(false)
    });
    let toggle = {
        let open = open.clone();
        move |_| open.set(!*open)
    };
    let onkeydown = {
        let (open, menu) = (open.clone(), menu.clone());
        move |event: KeyboardEvent| {
            if *open && event.key() == "Escape" {
                open.set(false);
                browser::focus(&menu);
            }
        }
    };

    html! {
        <header class={classes!(style(), open.then_some("open"))} {onkeydown}>
            <div class="bar">
                <a class="brand" href="#/"><span>{ icon(icons::LANDSCAPE) }</span>{ "yew-lazy" }</a>
                <ThemeButton />
                <button id="menu" ref={menu} aria-controls="recipes" aria-expanded={open.to_string()} onclick={toggle}>
                    { icon(icons::MENU) }{ " Recipes" }
                </button>
            </div>
            <Navigation {current} />
        </header>
    }
}

fn style() -> Classes {
    classes!(css!(
        r#"
        border-bottom: 1px solid var(--border);
        background: var(--surface);
        .bar { display: flex; align-items: center; gap: 0.5rem; padding: 0.75rem 1rem; }
        .bar button { border-color: var(--border); }
        .brand {
            display: flex;
            align-items: center;
            gap: 0.625rem;
            margin-right: auto;
            color: var(--text);
            font-size: 1.125rem;
            font-weight: 700;
            letter-spacing: -0.02em;
            text-decoration: none;
        }
        .brand span { display: grid; padding: 0.3rem; border-radius: 8px; background: var(--accent); color: var(--on-accent); }
        .brand svg { width: 20px; height: 20px; }
        @media print { display: none; }
        @media not all and (min-width: 60rem) {
            &:not(.open) nav { display: none; }
        }
        @media (min-width: 60rem) {
            position: sticky;
            top: 0;
            display: grid;
            grid-template-rows: auto minmax(0, 1fr);
            height: 100vh;
            border-right: 1px solid var(--border);
            border-bottom: 0;
            #menu { display: none; }
        }
        "#
    ))
}
