//! # Markdown article
//!
//! Give `LazyContainer` the HTML from Markdown or a CMS, and its images, videos and frames load as
//! the user nears them. It does not sanitise that HTML.
//!
//! Scroll the article. A build script renders this one; the manual shows how to do it at run time.

//> words: markdown, pulldown-cmark, blog, CMS, raw HTML, innerHTML, image, iframe, data-src
//> replaces: raw-html

use yew::prelude::*;
use yew_lazy::prelude::*;

// build.rs renders article.md, which keeps the Markdown parser out of the wasm.
//> key
const ARTICLE: &str = include_str!(concat!(env!("OUT_DIR"), "/article.html"));
//> end

#[component]
pub fn Demo() -> Html {
    html! {
        <div class="markdown-article" tabindex="0" role="region" aria-label="Article">
            <style>{ CSS }</style>
            //> key
            <LazyContainer tag="article" html={ARTICLE} placeholder={Placeholder::color("#8883")} />
            //> end
        </div>
    }
}

// Markdown gives an image no size, so `aspect-ratio` reserves its box.
const CSS: &str = "
.markdown-article { height: 460px; overflow-y: auto; }
.markdown-article article { max-width: 560px; margin: auto; font: 1.0625rem/1.6 Georgia, serif; }
.markdown-article :is(header, img, iframe) { box-sizing: border-box; width: 100%; border: 0;
    border-radius: var(--radius, 10px); vertical-align: top; }
.markdown-article :is(img, iframe) { height: auto; aspect-ratio: 3 / 2; object-fit: cover; }
.markdown-article header { display: grid; align-items: end; height: 230px; padding: 16px 20px;
    background: #14305a center / cover; color: #fff; }
.markdown-article h3 { margin: 0; font-size: 1.625rem; }
";
