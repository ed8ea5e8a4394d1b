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

/// Renders `content` in a scroller in a shadow tree.
async fn shadowed_list(mode: &str, height: &str, content: Html) -> (Stage, HtmlElement) {
    let stage = Stage::mount(html! { <div id="host" /> }).await;
    let list: HtmlElement = eval(&format!(
        "document.getElementById('host').attachShadow({{ mode: '{mode}' }}).appendChild(document.createElement('div'))"
    ))
    .unchecked_into();
    list.style()
        .set_css_text(&format!("height:{height};overflow:auto"));
    let portal = create_portal(content, list.clone().into());
    stage
        .render(html! { <div id="host">{ portal }</div> })
        .await;
    (stage, list)
}

/// Shows each slide in turn, and waits for the one after it to load.
///
/// As in a transition, a slide's edge comes on screen first, and no edge is crossed on the rest of the way.
async fn each_next_slide_loads(track: &HtmlElement, pitch_px: i32, move_to: impl Fn(i32)) {
    for n in 0..SLIDES - 1 {
        move_to((pitch_px * (n - 1) + 30).max(0));
        frames(5).await;
        move_to(pitch_px * n);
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
        each_next_slide_loads(&track, 610, |px| {
            let value = format!("{prefix}{}px{suffix}", -px);
            track.style().set_property(property, &value).unwrap();
        })
        .await;
    }
}

#[wasm_bindgen_test]
async fn a_picture_that_a_transform_brings_within_reach_loads_while_still_off_screen() {
    let net = Net::new();
    let pictures = column(&net, &[("a", 0.0), ("next", 3.0)]);
    let stage = page(html! { <div id="track">{ pictures }</div> }).await;
    only_loaded(&stage, &net, &["a"]).await;
    let (track, up) = (stage.get("#track").style(), "translateY(-150vh)");
    track.set_property("transform", up).unwrap();
    only_loaded(&stage, &net, &["a", "next"]).await;
}

#[wasm_bindgen_test]
async fn a_scroller_in_a_shadow_tree_has_its_next_picture_ready() {
    for mode in ["open", "closed"] {
        let net = Net::new();
        let pictures = slides(&net, "display:block;height:100vh;margin-bottom:10px");
        let (_stage, list) = shadowed_list(mode, "100vh", pictures).await;
        each_next_slide_loads(&list, screens(1.0) + 10, |px| list.set_scroll_top(px)).await;
    }
}

#[wasm_bindgen_test]
async fn a_load_left_behind_in_a_shadow_tree_is_aborted() {
    let net = Net::new();
    let slow = picture("slow", net.asset("slow").hold().url(), 0, 0);
    let (_stage, list) = shadowed_list("open", "300px", tall(slow)).await;
    until_eq(|| net.log().open(), ["slow"]).await;
    // Neither on screen nor out of the zone, so only the scroll event tells of the second step.
    list.set_scroll_top(150);
    frames(5).await;
    list.set_scroll_top(300);
    net.until_picture_aborted("slow").await;
}
