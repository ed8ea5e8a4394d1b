//! Content that moves with no scroll event at the window.

use web_sys::HtmlElement;

use super::*;

const SLIDES: i32 = 5;

fn slides(net: &Net, style: &'static str) -> Html {
    html! {
        for n in 0..SLIDES {
            <LazyImg key={n} src={net.url(&format!("s{n}"))} alt="" width={600} height={300} {style} />
        }
    }
}

/// Renders `content` in a scroller, 300px high, in a shadow tree.
async fn shadowed_list(mode: &str, content: Html) -> (Stage, HtmlElement) {
    let stage = Stage::mount(html! { <div id="host" /> }).await;
    let list: HtmlElement = eval(&format!(
        "document.getElementById('host').attachShadow({{ mode: '{mode}' }}).appendChild(document.createElement('div'))"
    ))
    .unchecked_into();
    list.style().set_css_text("height:300px;overflow:auto");
    let portal = create_portal(content, list.clone().into());
    stage
        .render(html! { <div id="host">{ portal }</div> })
        .await;
    (stage, list)
}

/// Shows each slide in turn, and waits for the one after it to load.
async fn each_next_slide_loads(track: &HtmlElement, show: impl Fn(i32)) {
    for n in 0..SLIDES - 1 {
        show(n);
        let next = format!("img:nth-child({})[data-lazy=loaded]", n + 2);
        until(&next, || track.query_selector(&next).unwrap().is_some()).await;
    }
}

#[wasm_bindgen_test]
async fn a_slider_with_gaps_has_its_next_slide_ready() {
    for (property, prefix, suffix) in [("transform", "translateX(", ")"), ("margin-left", "", "")] {
        let net = Net::new();
        let stage = Stage::mount(html! {
            <div style="width:600px;overflow:hidden">
                <div id="track" style="display:flex;gap:10px">{ slides(&net, "flex:none") }</div>
            </div>
        })
        .await;
        let track = stage.get("#track");
        each_next_slide_loads(&track, |n| {
            let value = format!("{prefix}{}px{suffix}", -610 * n);
            track.style().set_property(property, &value).unwrap();
        })
        .await;
    }
}

#[wasm_bindgen_test]
async fn a_scroller_in_a_shadow_tree_has_its_next_picture_ready() {
    for mode in ["open", "closed"] {
        let net = Net::new();
        let pictures = slides(&net, "display:block;margin-bottom:10px");
        let (_stage, list) = shadowed_list(mode, pictures).await;
        each_next_slide_loads(&list, |n| list.set_scroll_top(310 * n)).await;
    }
}

#[wasm_bindgen_test]
async fn a_load_left_behind_in_a_shadow_tree_is_aborted() {
    let net = Net::new();
    let slow = picture("slow", net.asset("slow").hold().url(), 0, 0);
    let (_stage, list) = shadowed_list("open", tall(slow)).await;
    until_eq(|| net.log().open(), ["slow"]).await;
    // Neither on screen nor out of the zone, so only the scroll event tells of the second step.
    list.set_scroll_top(150);
    frames(5).await;
    list.set_scroll_top(300);
    net.until_picture_aborted("slow").await;
}
