//! The page. Nothing in it needs to know whether it runs on the server.

use std::time::Duration;

use yew::prelude::*;
use yew_lazy::prelude::*;

use crate::events::Events;
use crate::images;

const ARTICLE: &str = r#"<p>Raw HTML, as from a CMS, with a marked picture:
<p><img id="marked" data-src="/pictures/landscape/26-800.jpg" alt="A landscape" width="800" height="533">
<p>And an ordinary one:
<p><img id="ordinary" src="/pictures/landscape/27-800.jpg" alt="A landscape" width="800" height="533">"#;

fn landscape(number: u32, width: u32) -> String {
    format!("/pictures/landscape/{number}-{width}.jpg")
}

#[component]
pub fn App() -> Html {
    html! {
        <Events>
            <main>
                <h1>{ "Rendered on the server" }</h1>
                <p>{ "Turn scripts off or throttle the network: the pictures are there without the wasm." }</p>
                <Samples />
                <Suspense fallback={html! { <p id="waiting">{ "Choosing…" }</p> }}><Picks /></Suspense>
                <h2>{ "A long way down" }</h2>
                <div class="column">
                    for number in 10..26 {
                        <LazyImg key={number} id={format!("plate-{number}")} src={landscape(number, 800)}
                            alt={format!("Landscape {number}")} width={800} height={533}
                            placeholder={Placeholder::color("#8884")} />
                    }
                </div>
                <h2>{ "From a folder of photos" }</h2>
                <div class="row">
                    <LazyImg id="peaks" image={images::PINK_PEAKS} alt="Pink peaks" style="grid-column: span 2" />
                    <LazyImg id="dunes" image={images::DUNES} alt="Dunes" ratio={0.7323} />
                </div>
                <LazyIframe src="/embeds/map.html?large" title="A larger map" ratio={2.0}
                    facade={html! { "Show a larger map" }} />
                <LazyContainer html={ARTICLE} />
                <LazyMount id="deferred" placeholder={html! { <p>{ "This waits for the client." }</p> }}>
                    <p>{ "The client mounted this as you came near." }</p>
                </LazyMount>
                <LazyMount id="prerendered" prerender=true>
                    <p>{ "The server sent this, and the client kept it." }</p>
                </LazyMount>
            </main>
        </Events>
    }
}

#[component]
fn Samples() -> Html {
    let fade = Reveal::Fade(Duration::from_millis(300));
    let webp = Source::new("/pictures/landscape/3-800.webp").mime("image/webp");
    html! {
        <div class="row">
            <figure>
                <LazyImg id="plain" src={landscape(0, 800)} alt="A landscape" width={600} height={400}
                    placeholder={Placeholder::blur(landscape(0, 24))} reveal={fade} />
                <figcaption>{ "A picture over a blurred preview" }</figcaption>
            </figure>
            <figure>
                <LazyImg id="mended" src="/pictures/missing.jpg" alt="A stand-in" width={600} height={400}
                    fallbacks={vec![landscape(1, 800).into()]} />
                <figcaption>{ "Missing: the client brings the fallback" }</figcaption>
            </figure>
            <figure>
                <LazyImg id="modern" src={landscape(3, 800)} sources={vec![webp]} alt="A landscape"
                    width={600} height={400} />
                <figcaption>{ "WebP where the browser takes it" }</figcaption>
            </figure>
            <figure>
                <LazyBackground id="background" class="tile" src={landscape(2, 800)} fit={Fit::Cover} />
                <figcaption>{ "A background" }</figcaption>
            </figure>
            <figure>
                <LazyIframe id="frame" class="tile" src="/embeds/map.html" title="A map" />
                <figcaption>{ "A frame" }</figcaption>
            </figure>
            <figure>
                <LazyVideo id="video" class="tile" src="/clips/0.webm" poster="/clips/0.jpg"
                    fit={Fit::Cover} controls=true muted=true />
                <figcaption>{ "A video" }</figcaption>
            </figure>
        </div>
    }
}

/// Suspends on both sides: the server to choose the pictures, the client to read its choice.
#[component]
fn Picks() -> HtmlResult {
    let picks = use_prepared_state!((), async move |_| -> Vec<u32> {
        // Where an app would ask its database.
        yew::platform::time::sleep(Duration::from_millis(5)).await;
        vec![4, 5, 6]
    })?;
    Ok(html! {
        <section>
            <h2>{ "Under Suspense" }</h2>
            <div class="row">
                for number in picks.unwrap_or_default().to_vec() {
                    <LazyImg key={number} id={format!("pick-{number}")} src={landscape(number, 800)}
                        alt={format!("Landscape {number}")} width={600} height={400} />
                }
            </div>
            <LazyMount id="credit" prerender=true><p>{ "Chosen on the server." }</p></LazyMount>
        </section>
    })
}
