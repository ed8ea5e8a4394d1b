//! What a long list requests before its first paint.

use super::*;

#[derive(Properties, PartialEq)]
struct CardProps {
    src: String,
}

/// Renders after its parent, so that the order of renders is not that of the page.
#[component]
fn Card(props: &CardProps) -> Html {
    html! { <p><LazyImg src={props.src.clone()} alt="" width={200} height={150} /></p> }
}

fn starts() -> (Calls<String>, Callback<LoadEvent>) {
    let starts = Calls::new();
    let heard = starts.clone();
    let on_event = move |event: LoadEvent| {
        if event.kind == LoadEventKind::Start {
            heard.push(event.url.unwrap().rsplit('/').next().unwrap().to_owned());
        }
    };
    (starts, on_event.into())
}

#[wasm_bindgen_test]
async fn a_hero_is_requested_before_the_cards_below_it() {
    for kind in ["priority", "background", "near"] {
        let (net, (starts, on_event)) = (Net::new(), starts());
        let src = net.url("hero");
        let _stage = Stage::mount(html! {
            <LazyProvider {on_event}>
                if kind == "background" {
                    <LazyBackground {src} trigger={Trigger::Priority} style="height: 200px" />
                } else {
                    <LazyImg {src} alt="" width={600} height={200} trigger={(kind == "priority").then_some(Trigger::Priority)} />
                }
                for n in 0..200 { <Card src={net.url(&format!("card-{n}"))} /> }
            </LazyProvider>
        })
        .await;
        until("a screenful", || starts.len() >= 3).await;
        assert_eq!(starts.all()[..3], ["hero", "card-0", "card-1"], "{kind}");
    }
}

#[wasm_bindgen_test]
async fn nothing_that_is_folded_away_is_requested() {
    let net = Net::new();
    let pictures = |n: u32| -> Html {
        let picture = |m| html! { <LazyImg src={net.url(&format!("{n}-{m}"))} alt="" width={40} height={30} /> };
        (0..3).map(picture).collect()
    };
    let stage = Stage::mount(html! {
        for n in 0..40 { <details><summary>{ "More" }</summary>{ pictures(n) }</details> }
    })
    .await;
    quiet().await;
    assert_eq!(net.log().names(), [""; 0]);
    stage.get("details").set_attribute("open", "").unwrap();
    until_eq(|| net.log().sorted_names(), ["0-0", "0-1", "0-2"]).await;
}

#[wasm_bindgen_test]
async fn a_long_list_that_replaces_another_keeps_the_scroll() {
    let net = Net::new();
    let list = |key: &str| {
        html! { <div key={key}>
            { css(RESET) }
            for n in 0..150 { <Card src={net.asset(&format!("{key}{n}")).hold().url()} /> }
        </div> }
    };
    let stage = Stage::mount(list("a")).await;
    scroll_to(20_000);
    stage.render(list("b")).await;
    frames(3).await;
    assert_eq!(window().scroll_y().unwrap(), 20_000.0);
}
