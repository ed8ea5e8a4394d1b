//! # Image CDN
//!
//! Keep plain names in your data, and let `url_rules` on a `LazyProvider` add the CDN's address,
//! quality, format and version to every width and to the preview.
//!
//! Each caption is the URL that was loaded. Publish again, and watch the version change.

//> words: CDN, imgix, Cloudinary, resize, URL rules, query, cache busting, WebP, image, srcset
//> replaces: url-rules

use yew::prelude::*;
use yew_lazy::prelude::*;

/// A folder stands in for your CDN. It has a file for each width, and ignores the query.
const CDN: &str = "pictures/landscape";

fn rules(version: &usize) -> Vec<UrlRule> {
    //> key
    vec![
        UrlRule::new(|name| format!("{CDN}/{name}")).when(|url| !url.contains("://")),
        UrlRule::query("quality", "80"),
        UrlRule::query("v", version.to_string()),
        // Only a browser that decodes WebP uses this one.
        UrlRule::query("format", "webp").format("image/webp"),
    ]
    //> end
}

/// The same URL, whichever width it names, for a width of 24 pixels.
fn small_copy(url: &str) -> String {
    let (name, rest) = url.rsplit_once('-').unwrap_or_default();
    let rest = rest.trim_start_matches(|c: char| c.is_ascii_digit());
    format!("{name}-24{rest}")
}

#[component]
pub fn Demo() -> Html {
    let version = use_state(|| 1_usize);
    // A rule that is made anew counts as a change, so keep them between renders.
    let url_rules = use_memo(*version, rules);
    let preview = use_memo((), |_| Placeholder::derived(UrlRule::new(small_copy)));
    html! {
        <div class="image-cdn">
            <style>{ CSS }</style>
            //> key
            <LazyProvider url_rules={(*url_rules).clone()} placeholder={(*preview).clone()}>
                <Photo name="7" alt="Dunes at dusk" trigger={Trigger::Priority} />
                //> end
                <Photo name="4" alt="Islands" trigger={Trigger::Near} />
                <Photo name="1" alt="Snowy peaks" trigger={Trigger::Near} />
            </LazyProvider>
            <button onclick={move |_| version.set(*version + 1)}>{ "Publish again" }</button>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct PhotoProps {
    name: &'static str,
    alt: &'static str,
    trigger: Trigger,
}

#[component]
fn Photo(PhotoProps { name, alt, trigger }: &PhotoProps) -> Html {
    let url = use_state(String::new);
    let set_url = url.setter();
    let on_load = move |event: LoadEvent| set_url.set(event.url.unwrap_or_default().to_string());
    //> key
    let srcset = Srcset::from_fn([200, 400, 800, 1600], |width| format!("{name}-{width}.jpg"));
    //> end
    html! {
        <figure>
            <LazyImg {srcset} sizes="auto" alt={*alt} ratio={1.5} trigger={trigger.clone()}
                {on_load} />
            <figcaption>{ url.split_once(CDN).map_or("", |(_, rest)| rest) }</figcaption>
        </figure>
    }
}

const CSS: &str = "
.image-cdn { display: grid; grid-template-columns: repeat(4, 1fr); gap: 4px 12px; }
.image-cdn figure { grid-column: span 2; margin: 0; }
.image-cdn figure:first-of-type, .image-cdn button { grid-column: 1 / -1; }
.image-cdn img { display: block; border-radius: 8px; }
.image-cdn figcaption { min-height: 2lh; margin-top: 4px; overflow-wrap: anywhere;
    color: var(--muted, gray); font: .75rem/1.4 var(--mono, monospace); }
@media (min-width: 600px) {
    .image-cdn figure, .image-cdn button { grid-column: 4; }
    .image-cdn figure:first-of-type { grid-area: 1 / 1 / 4 / 4; }
    .image-cdn button { align-self: start; }
}
";
