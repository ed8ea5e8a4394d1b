//! Which pictures get the link, and when. All have default options.

mod carried;
mod moving;
mod resting;

use browser_tests::prelude::*;

wasm_bindgen_test_configure!(run_in_browser);

/// A share of the viewport's height, in pixels.
fn screens(share: f64) -> i32 {
    (f64::from(viewport().1) * share) as i32
}

/// A picture of 100 x 100 with its corner at `left` and `top`.
fn picture(id: &str, src: String, left: i32, top: i32) -> Html {
    let style = format!("position:absolute;left:{left}px;top:{top}px");
    html! { <LazyImg id={id.to_owned()} {src} alt="" width={100} height={100} {style} /> }
}

/// Good pictures, each so many screens from the top.
fn column(net: &Net, tops: &[(&str, f64)]) -> Html {
    let one = |&(name, top): &(&str, f64)| picture(name, net.url(name), 0, screens(top));
    tops.iter().map(one).collect()
}

/// A page of 40 screens.
fn tall(content: Html) -> Html {
    html! { <div style="position:relative;height:4000vh">{ content }</div> }
}

async fn page(content: Html) -> Stage {
    Stage::mount(tall(content)).await
}

/// Waits until just these were requested and have loaded, and sees that no other follows.
async fn only_loaded(stage: &Stage, net: &Net, names: &[&str]) {
    stage.until_count("[data-lazy=loaded]", names.len()).await;
    frames(10).await;
    assert_eq!(stage.count("[data-lazy=loading]"), 0);
    assert_eq!(net.log().sorted_names(), names);
}
