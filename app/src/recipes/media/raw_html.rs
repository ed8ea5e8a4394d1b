//! # Raw HTML
//!
//! For Markdown or an article from a CMS. Ordinary pictures, videos and frames are lazy as they are.
//! Marks such as `data-src` and `data-bg` work too, with `src` as the preview. The HTML is not sanitised.
//!
//! Scroll the article, then add a picture to it behind Yew's back.

use web_sys::Element;
use yew::prelude::*;
use yew_lazy::prelude::*;

const ARTICLE: &str = r#"
<header data-bg="pictures/landscape/3-800.jpg" data-bg-hidpi="pictures/landscape/3-1600.jpg">
  <h3>Three days around Heron Lake</h3>
</header>
<p>We left before dawn, and had the ridge to ourselves.</p>
<img src="pictures/landscape/1-24.jpg" width="600" height="400" alt="Snowy peaks" data-sizes="auto"
     data-srcset="pictures/landscape/1-400.jpg 400w, pictures/landscape/1-800.jpg 800w">
<p>The trail keeps to the shore, then climbs to Grey Tor.</p>
<iframe src="embeds/map.html" title="Map of Heron Lake"></iframe>
<p>On the last evening the wind dropped.</p>
<picture>
  <source type="image/webp" srcset="pictures/landscape/0-800.webp">
  <img src="pictures/landscape/0-800.jpg" width="600" height="400" alt="The lake at dusk">
</picture>
"#;

#[component]
pub fn Demo() -> Html {
    let article = use_node_ref();
    let (added, loaded) = (use_mut_ref(|| 0_u32), use_mut_ref(|| 0_u32));
    let redraw = use_force_update();

    let add = {
        let article = article.clone();
        move |_| {
            let Some(article) = article.cast::<Element>() else {
                return;
            };
            let number = 12 + added.replace_with(|added| *added + 1) % 24;
            let tag = format!(
                r#"<img data-src="pictures/landscape/{number}-800.jpg" width="600" height="400" alt="Another view">"#
            );
            if article.insert_adjacent_html("beforeend", &tag).is_ok() {
                article.set_scroll_top(article.scroll_height());
            }
        }
    };
    let on_load = {
        let loaded = loaded.clone();
        move |_| {
            *loaded.borrow_mut() += 1;
            redraw.force_update();
        }
    };
    let count = *loaded.borrow();
    html! {
        <div class="raw-html">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Article" }</legend>
                <button type="button" onclick={add}>{ "Add a picture" }</button>
                <output>{ count }{ " loaded" }</output>
            </fieldset>
            <LazyContainer class="article" html={ARTICLE} node_ref={article} margin="40px" {on_load}
                attrs={[("tabindex", "0"), ("role", "region"), ("aria-label", "Article")]} />
        </div>
    }
}

const CSS: &str = "
.raw-html .article { height: 460px; padding: 0 max(16px, 50% - 280px); overflow-y: auto; border: 1px solid var(--border, #ccc); border-radius: var(--radius, 10px); }
.raw-html header { display: grid; align-items: end; height: 180px; padding: 16px 20px; box-sizing: border-box; background: #14305a center / cover; }
.raw-html h3 { margin: 0; color: #fff; font-size: 1.4rem; }
.raw-html header, .raw-html img, .raw-html iframe { margin: 16px 0; border-radius: var(--radius, 10px); }
.raw-html img, .raw-html iframe { display: block; width: 100%; height: auto; border: 0; background-color: var(--sunken, #eee); }
.raw-html iframe { aspect-ratio: 16 / 9; }
";
