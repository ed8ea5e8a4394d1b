//! # Printing, crawlers and servers
//!
//! Neither a printer nor a crawler scrolls. Await `load_all` before you print. A crawler gets
//! everything at once, and `prerender` has a server send the children.
//!
//! Only the chapters in view have loaded. Get the rest without scrolling, or visit as a crawler.
//> words: print, PDF, SEO, SSR, bot, search engine, hydration, load all
//> replaces: servers-and-crawlers
//> monitor: off

use yew::platform::spawn_local;
use yew::prelude::*;
use yew_lazy::prelude::*;

#[component]
pub fn Demo() -> Html {
    let is_crawler = use_state(bool::default);
    let checked = *is_crawler;
    let onchange = move |_| is_crawler.set(!checked);
    html! {
        <div class="print-everything">
            <style>{ CSS }</style>
            //> key
            // Leave `crawler` out to use the built-in test of the user agent.
            <LazyProvider key={usize::from(checked)} margin="0" crawler={move |_: String| checked}>
                //> end
                <Guide />
            </LazyProvider>
            <label><input type="checkbox" {checked} {onchange} />{ " Visit as a crawler" }</label>
        </div>
    }
}

#[component]
fn Guide() -> Html {
    let (lazy, progress) = (use_lazy(), use_lazy_progress());
    let button = |name: &str, print: bool| {
        let lazy = lazy.clone();
        //> key
        let onclick = move |_| {
            let all = lazy.load_all();
            spawn_local(async move {
                if all.await.is_ok() && print {
                    web_sys::window().map(|window| window.print());
                }
            });
        };
        //> end
        html! { <button {onclick}>{ name }</button> }
    };
    let left = progress.total() - progress.settled();
    html! {
        <>
            <output>{ format!("{} loaded, {left} to go", progress.loaded) }</output>
            <div class="panel" tabindex="0" role="region" aria-label="Guide">
                for n in 0..8 {
                    //> key
                    // This page has no server, so `prerender` changes nothing here.
                    <LazyMount key={n} tag="section" prerender=true>
                        //> end
                        <LazyImg src={format!("pictures/landscape/{n}-400.jpg")} alt=""
                            width={150} height={100} />
                        <h3>{ format!("Chapter {}", n + 1) }</h3>
                    </LazyMount>
                }
            </div>
            <fieldset>
                { button("Load all", false) }{ button("Load all and print", true) }
            </fieldset>
        </>
    }
}

const CSS: &str = "
.print-everything .panel { height: 300px; margin: 12px 0; overflow: auto;
    background: var(--sunken, #eee); border-radius: var(--radius, 8px); }
.print-everything section { display: flex; gap: 16px; align-items: center; height: 100px;
    margin: 12px; overflow: hidden; border-radius: 6px; background: var(--surface, white); }
@media print {
    .print-everything > :not(.panel) { display: none; }
    .print-everything .panel { height: auto; }
}
";
