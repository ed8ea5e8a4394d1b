//! Jumps and scrolls.

use super::*;

/// Scrolls `scroller` by two steps of `step` pixels that seem to be 16 ms apart, however slow the
/// machine is. Returns it to the start first.
fn glide(scroller: &str, side: &str, step: i32) {
    eval(&format!(
        "for (const position of [0, {step}, 2 * {step}]) {{
            document.timeline.currentTime += 16;
            const scroller = document.querySelector('{scroller}');
            scroller.scrollTo({{ {side}: position }});
            (scroller === document.documentElement ? document : scroller).dispatchEvent(new Event('scroll'));
        }}"
    ));
}

fn own_frame_times() -> Patch {
    Patch::set("document.timeline", "({ currentTime: 0 })")
}

#[wasm_bindgen_test]
async fn a_jump_skips_what_it_passes() {
    let net = Net::new();
    let tops = [
        ("a", 0.0),
        ("b", 3.0),
        ("c", 10.0),
        ("d", 19.0),
        ("e", 20.2),
        ("f", 22.2),
    ];
    let stage = page(column(&net, &tops)).await;
    only_loaded(&stage, &net, &["a"]).await;
    scroll_to(screens(20.0));
    only_loaded(&stage, &net, &["a", "e"]).await;
}

#[wasm_bindgen_test]
async fn a_reader_who_pauses_keeps_the_load_ahead() {
    let net = Net::new();
    let ahead = picture("ahead", net.asset("ahead").hold().url(), 0, screens(2.9));
    let stage = page(ahead).await;
    for step in 1..=6 {
        scroll_to(screens(0.4 * f64::from(step)));
        frames(2).await;
        if step == 3 {
            until_eq(|| net.log().open(), ["ahead"]).await;
        }
        frames(12).await;
    }
    net.release("ahead");
    stage.until_attr("#ahead", "data-lazy", "loaded").await;
    assert_eq!(net.count("ahead"), 1);
}

#[wasm_bindgen_test]
async fn a_load_that_a_scroll_began_far_ahead_outlasts_the_scroll() {
    let _frames = own_frame_times();
    let net = Net::new();
    let ahead = picture("ahead", net.asset("ahead").hold().url(), 0, screens(4.8));
    let stage = page(ahead).await;
    until("the picture ahead", || {
        glide("html", "top", screens(1.0));
        net.count("ahead") > 0
    })
    .await;
    // The scheduler keeps a timer until the scroll is over.
    until_eq(|| spy::live().timers, 0).await;
    assert_eq!(stage.count("[data-lazy=loading]"), 1);
    net.release("ahead");
    stage.until_attr("#ahead", "data-lazy", "loaded").await;
    assert_eq!(net.count("ahead"), 1);
}

#[wasm_bindgen_test]
async fn a_scroll_loads_further_ahead_than_a_page_at_rest() {
    let _frames = own_frame_times();
    let net = Net::new();
    let stage = page(column(&net, &[("a", 0.0), ("b", 2.8), ("ahead", 4.8)])).await;
    only_loaded(&stage, &net, &["a"]).await;
    scroll_to(screens(2.0));
    only_loaded(&stage, &net, &["a", "b"]).await;
    until("the picture ahead", || {
        glide("html", "top", screens(1.0));
        net.count("ahead") > 0
    })
    .await;
}

#[wasm_bindgen_test]
async fn a_carousel_loads_ahead_of_its_own_scroll() {
    let _frames = own_frame_times();
    let net = Net::new();
    let slides = [("a", 0), ("b", 1100), ("ahead", 1920)];
    let stage = page(html! {
        <div id="carousel" style="position:relative;width:400px;height:150px;overflow:auto">
            { for slides.map(|(name, left)| picture(name, net.url(name), left, 0)) }
        </div>
    })
    .await;
    only_loaded(&stage, &net, &["a"]).await;
    stage.get("#carousel").set_scroll_left(800);
    only_loaded(&stage, &net, &["a", "b"]).await;
    until("the slide ahead", || {
        glide("#carousel", "left", 400);
        net.count("ahead") > 0
    })
    .await;
}

#[wasm_bindgen_test]
async fn a_load_left_behind_is_aborted_and_starts_again_on_return() {
    let net = Net::new();
    let stage = page(picture("slow", net.asset("slow").hold().url(), 0, 0)).await;
    until_eq(|| net.log().open(), ["slow"]).await;
    // Still well inside the zone in which it is queued.
    scroll_to(screens(1.5));
    net.until_picture_aborted("slow").await;
    net.release("slow");
    frames(10).await;
    assert_eq!(net.count("slow"), 1);
    scroll_to(0);
    stage.until_attr("#slow", "data-lazy", "loaded").await;
    assert_eq!(net.count("slow"), 2);
}

#[wasm_bindgen_test]
async fn what_stays_on_screen_loads_during_an_endless_fast_scroll() {
    let _saving = Patch::set("navigator.connection", "({ saveData: true })");
    let _frames = own_frame_times();
    let net = Net::new();
    let stage = page(html! {
        <div id="holder" style="position:fixed;top:300vh">{ picture("fixed", net.url("fixed"), 0, 0) }</div>
    })
    .await;
    frames(5).await;
    assert_eq!(net.count("fixed"), 0);
    let holder = stage.get("#holder").style();
    holder.set_property("top", "0").unwrap();
    until("the fixed picture", || {
        glide("html", "top", screens(0.2));
        net.count("fixed") > 0
    })
    .await;
}
