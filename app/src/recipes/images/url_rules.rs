//! # URL rules
//!
//! Keep plain names in your data and let rules make the URLs: a CDN's prefix and parameters, a
//! version, a better format where the browser has it. Set them once on a `LazyProvider`.
//!
//! Switch rules on and off, and read the URL that was loaded.

use yew::prelude::*;
use yew_lazy::prelude::*;

const OPTIONS: [&str; 3] = ["Prefer WebP", "Quality", "Version"];

#[component]
pub fn Demo() -> Html {
    let chosen = use_state(|| [false, true, false]);
    let loaded = use_state(|| None);

    let rules = use_memo(*chosen, |&[webp, quality, version]| {
        let rules = [
            Some(UrlRule::new(|name| format!("pictures/landscape/{name}"))),
            webp.then(|| UrlRule::new(|url| url.replace(".jpg", ".webp")).format("image/webp")),
            quality.then(|| UrlRule::query("quality", "80").when(|url| url.contains("-800"))),
            version.then(|| UrlRule::query("v", "7")),
        ];
        Vec::from_iter(rules.into_iter().flatten())
    });
    let small_copy = use_memo((), |_| {
        Placeholder::derived(UrlRule::new(|url| {
            url.replace("-800", "-24").replace(".webp", ".jpg")
        }))
    });

    let toggle = |index: usize| {
        let chosen = chosen.clone();
        move |_: Event| {
            let mut next = *chosen;
            next[index] = !next[index];
            chosen.set(next);
        }
    };
    let set_loaded = loaded.setter();
    let on_load = move |event: LoadEvent| set_loaded.set(event.url);

    html! {
        <div class="url-rules">
            <style>{ CSS }</style>
            <fieldset>
                <legend>{ "Rules" }</legend>
                for (index, name) in OPTIONS.into_iter().enumerate() {
                    <label key={name}>
                        <input type="checkbox" {name} checked={chosen[index]} onchange={toggle(index)} />
                        { name }
                    </label>
                }
            </fieldset>
            <LazyProvider url_rules={(*rules).clone()} placeholder={(*small_copy).clone()}>
                <LazyImg src="2-800.jpg" alt="Dunes" ratio={2.0} fit={Fit::Cover} {on_load} />
            </LazyProvider>
            <p><code>{ "2-800.jpg" }</code>{ " became " }<output><code>{ (*loaded).clone() }</code></output></p>
        </div>
    }
}

const CSS: &str = "
.url-rules img { display: block; border-radius: var(--radius, 10px); }
.url-rules p { margin: 8px 0 0; overflow-wrap: anywhere; }
";
