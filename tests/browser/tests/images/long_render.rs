//! What happens between a long render and its effects, when Yew gives the browser a turn.

use yew_lazy::testing::FakeViewport;

use super::*;

#[derive(Properties, PartialEq)]
struct SlowProps {
    /// Called in the browser's turn.
    #[prop_or_default]
    on_pause: Option<Callback<()>>,
}

/// Outlasts Yew's time slice.
#[component]
fn Slow(props: &SlowProps) -> Html {
    if let Some(on_pause) = props.on_pause.clone() {
        // Timers run in order, so this one comes before the one that resumes Yew.
        gloo_timers::callback::Timeout::new(0, move || on_pause.emit(())).forget();
    }
    let start = now();
    while now() - start < 40.0 {}
    html! { <i /> }
}

/// The id of each picture that started, and whether the browser had had its turn by then.
type Starts = Calls<(String, bool)>;

/// A column of 150 fluid pictures, each a little over a fifth of the screen high.
async fn long_list(net: &Net) -> (Stage, Starts) {
    let (starts, side) = (Starts::new(), viewport().1 as u32 / 5 + 1);
    let (heard, pauses) = (starts.clone(), Calls::new());
    let on_pause = pauses.callback();
    let on_event = move |event: LoadEvent| {
        if event.kind == LoadEventKind::Start {
            heard.push((event.element.unwrap().id(), !pauses.is_empty()));
        }
    };
    let stage = Stage::mount(html! {
        <LazyProvider {on_event}>
            for id in (0..150).map(|n| format!("p{n}")) {
                <LazyImg src={net.asset(&id).hold().url()} {id} alt="A square" style="display: block; height: auto" width={side} height={side} />
            }
            <Slow {on_pause} />
        </LazyProvider>
    })
    .await;
    (stage, starts)
}

#[wasm_bindgen_test]
async fn a_picture_has_its_box_before_the_browser_gets_its_turn() {
    let seen = Calls::new();
    let on_pause = seen.map(|()| {
        let image = document().get_element_by_id("a").unwrap();
        (image.get_attribute("data-lazy"), image.client_width())
    });
    let _stage = Stage::mount(html! { <>
        <LazyImg id="a" src="a.png" alt="A heron" width={160} height={60} trigger={Trigger::Manual} />
        <Slow {on_pause} />
    </> })
    .await;
    until_eq(|| seen.len(), 1).await;
    assert_eq!(seen.all(), [(Some("idle".to_owned()), 160)]);
}

#[wasm_bindgen_test]
async fn a_long_list_starts_with_its_first_screen_and_requests_nothing_far() {
    let net = Net::new();
    let (stage, starts) = long_list(&net).await;
    until("a screenful", || starts.len() >= 5).await;
    let first: Vec<_> = starts.all().into_iter().take(5).map(|(id, _)| id).collect();
    assert_eq!(first, ["p0", "p1", "p2", "p3", "p4"]);
    net.release_all();
    stage.until_attr("#p5", "data-lazy", "loaded").await;
    quiet().await;
    // The files are 4:3, so this one ends up 2.7 screens down: just out of reach.
    assert_eq!((net.count("p0"), net.count("p18")), (1, 0));
    assert_eq!(stage.count("img[data-lazy]"), 150);
}

#[wasm_bindgen_test]
async fn the_first_screen_starts_before_the_browser_gets_its_turn() {
    let (_stage, starts) = long_list(&Net::new()).await;
    let first = starts.all().into_iter().take(5);
    let late: Vec<_> = first.map(|(_, late)| late).collect();
    assert_eq!(late, [false; 5]);
}

#[wasm_bindgen_test]
async fn a_fake_viewport_keeps_the_last_word() {
    let (net, _viewport) = (Net::new(), FakeViewport::install());
    let (_stage, starts) = long_list(&net).await;
    quiet().await;
    assert_eq!(starts.all(), []);
}
