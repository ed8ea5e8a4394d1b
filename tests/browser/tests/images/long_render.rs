//! What happens between a long render and its effects, when Yew gives the browser a turn.

use yew_lazy::testing::FakeViewport;

use super::*;

/// Outlasts Yew's time slice.
#[component]
fn Slow() -> Html {
    let start = now();
    while now() - start < 40.0 {}
    html! { <i /> }
}

/// The id of each picture that started, and whether the last picture had been set up by then.
type Starts = Calls<(String, bool)>;

/// A column of 150 pictures, each a fifth of the screen high once it is `sized`.
async fn long_list(net: &Net, sized: bool) -> (Stage, Starts) {
    let (starts, height) = (Starts::new(), sized.then_some(viewport().1 as u32 / 5 + 1));
    let heard = starts.clone();
    let on_event = move |event: LoadEvent| {
        if event.kind == LoadEventKind::Start {
            let last = document().get_element_by_id("p149").unwrap();
            heard.push((event.element.unwrap().id(), last.has_attribute("data-lazy")));
        }
    };
    let stage = Stage::mount(html! {
        <LazyProvider {on_event}>
            for id in (0..150).map(|n| format!("p{n}")) {
                <LazyImg src={net.asset(&id).hold().url()} {id} alt="" style="display: block" width={height} {height} />
            }
            <Slow />
        </LazyProvider>
    })
    .await;
    (stage, starts)
}

#[wasm_bindgen_test]
async fn a_picture_has_its_box_before_the_browser_gets_its_turn() {
    let seen = Calls::new();
    let note = seen.clone();
    // Timers run in order, so this one comes before the one that resumes Yew.
    let _pause = gloo_timers::callback::Timeout::new(0, move || {
        let image = document().get_element_by_id("a").unwrap();
        note.push((image.get_attribute("data-lazy"), image.client_width()));
    });
    let _stage = Stage::mount(html! { <>
        <LazyImg id="a" src="a.png" alt="A heron" width={160} height={60} trigger={Trigger::Manual} /><Slow />
    </> })
    .await;
    until_eq(|| seen.len(), 1).await;
    assert_eq!(seen.all(), [(Some("idle".to_owned()), 160)]);
}

#[wasm_bindgen_test]
async fn the_first_screen_of_a_long_list_starts_before_the_rest_is_set_up() {
    let net = Net::new();
    let (stage, starts) = long_list(&net, true).await;
    let screen = ["p0", "p1", "p2", "p3", "p4"];
    assert_eq!(starts.all()[..5], screen.map(|id| (id.to_owned(), false)));
    until_eq(|| net.log().open().len() >= 5, true).await;
    net.release_all();
    stage.until_attr("#p5", "data-lazy", "loaded").await;
    quiet().await;
    assert_eq!((net.count("p0"), net.count("p12")), (1, 0));
    assert_eq!(stage.count("img[data-lazy]"), 150);
}

#[wasm_bindgen_test]
async fn pictures_with_no_size_wait_for_the_observer() {
    let net = Net::new();
    let (_stage, starts) = long_list(&net, false).await;
    until("a start", || !starts.is_empty()).await;
    assert!(starts.all().iter().all(|(_, set_up)| *set_up));
}

#[wasm_bindgen_test]
async fn a_fake_viewport_keeps_the_last_word() {
    let (net, _viewport) = (Net::new(), FakeViewport::install());
    let (_stage, starts) = long_list(&net, true).await;
    quiet().await;
    assert_eq!(starts.all(), []);
}
