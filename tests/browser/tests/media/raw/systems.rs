//! Markup in the manner of content systems and other lazy loaders.

use super::*;
use crate::support::*;

const SHAPE: &str = "data:image/svg+xml,%3Csvg%20xmlns='http://www.w3.org/2000/svg'%20viewBox='0%200%20400%20300'%3E%3C/svg%3E";

/// A name, its markup, the names that it needs, and what it should fetch. `@name` stands for a URL.
fn samples() -> Vec<(&'static str, String, DataNames, Vec<&'static str>)> {
    let rocket = || {
        DataNames::new()
            .prefix("data-lazy-")
            .rename("bg", "data-bg")
    };
    vec![
        ("WordPress", r#"<!-- wp:image {"id":7} --><figure class="wp-block-image size-large"><a href="/?p=7&#038;s">
            <img loading="lazy" decoding="async" width="400" height="300" src="@unused" alt="It&#8217;s a heron" class="wp-image-7"
              srcset="@unused?w=1024&#038;ssl=1 4024w, @a?w=400&#038;ssl=1 400w" sizes="auto, (max-width: 400px) 100vw, 400px" /></a>
            <figcaption>Dawn</figcaption></figure><!-- /wp:image -->
            <p><iframe loading="lazy" title="Film" width="500" height="281" src="@page" frameborder="0" allowfullscreen></iframe>"#.into(),
            DataNames::new(), vec!["a", "page"]),
        ("WP Rocket", format!(r#"<img width="400" height="300" src="{SHAPE}" alt="" data-lazy-srcset="@a 400w, @unused 4000w"
              data-lazy-sizes="(max-width: 400px) 100vw, 400px" data-lazy-src="@unused" /><noscript><img width="400" height="300" src="@unused" alt="" /></noscript>
            <iframe loading="lazy" src="about:blank" data-rocket-lazyload="fitvidscompatible" data-lazy-src="@page"></iframe><noscript><iframe src="@page"></iframe></noscript>
            <div data-bg="@b" class="rocket-lazyload" style="height: 9px"></div>"#),
            rocket(), vec!["a", "b", "page"]),
        ("Jetpack", format!(r#"<img src="@unused" width="400" height="300" alt class="jetpack-lazy-image" data-lazy-srcset="@a?w=400&amp;ssl=1 400w"
              data-lazy-sizes="400px" data-lazy-src="@unused?is-pending-load=1#038;ssl=1" srcset="{PIXEL}"><noscript><img data-lazy-fallback="1" src="@unused" /></noscript>"#),
            rocket(), vec!["a"]),
        ("lazysizes", format!(r#"<noscript><img src="@a"></noscript><img class="lazyload" data-sizes="auto" src="{PIXEL}" data-srcset="@a 2000w,
              @unused 9000w" style="width: 300px" width="400" height="300">
            <picture><!--[if IE 9]><video style="display: none"><![endif]--><source data-srcset="@unused" media="(max-width:1px)" />
              <source data-srcset="@b" /><!--[if IE 9]></video><![endif]--><img src="{PIXEL}" data-src="@unused" class="lazyload" alt="" /></picture>"#),
            DataNames::new(), vec!["a", "b"]),
        ("vanilla-lazyload", r#"<img alt="A" class="lazy" data-src="@a" /><div class="lazy" data-bg="@b" data-bg-hidpi="@unused">Text</div>
            <video class="lazy" controls width="200" preload="none" data-src="@unused" data-poster="@c"></video>"#.into(),
            DataNames::new(), vec!["a", "b", "c"]),
    ]
}

#[wasm_bindgen_test]
async fn each_systems_markup_fetches_what_it_shows_once() {
    for way in WAYS {
        for (system, mut html, names, expected) in samples() {
            let (net, (errors, on_error)) = (Net::new(), messages());
            html = html.replace("@page", &net.asset("page").page().url());
            for name in ["unused", "a", "b", "c"] {
                html = html.replace(&format!("@{name}"), &net.asset(name).cacheable().url());
            }
            let stage = way
                .show(html! { <LazyContainer {html} {names} {on_error} /> })
                .await;
            until("the files", || net.log().finished().len() >= expected.len()).await;
            stage
                .until_count("[data-lazy]:not([data-lazy=loaded])", 0)
                .await;
            settle().await;
            assert_eq!(requested(&net), expected, "{system}, {way:?}");
            assert_eq!(errors.all(), [""; 0]);
            assert!(
                way == Way::Client || stage.count("noscript") == 0,
                "{system} shows twice"
            );
        }
    }
}
