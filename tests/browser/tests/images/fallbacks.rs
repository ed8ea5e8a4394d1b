use web_sys::HtmlImageElement;

use super::*;

fn missing(net: &Net, name: &str) -> AttrValue {
    net.asset(name).status(404).url().into()
}

#[wasm_bindgen_test]
async fn the_first_fallback_that_is_a_picture_shows_with_no_broken_frame() {
    let (net, loads) = (Net::new(), Calls::<LoadEvent>::new());
    let fallbacks = vec![
        missing(&net, "b"),
        net.asset("c").garbage().url().into(),
        net.url("d").into(),
        net.url("e").into(),
    ];
    let stage = Stage::mount(html! { <LazyImg id="a" src={missing(&net, "a")} alt="A" {fallbacks} on_load={loads.callback()} /> }).await;
    until("the load", || {
        assert_ne!(stage.attr("#a", "data-lazy").unwrap(), "error");
        let loaded = !loads.is_empty();
        // The good one shows as soon as it has a size, which can be before its event.
        let is_good = stage
            .get_as::<web_sys::HtmlImageElement>("#a")
            .natural_width()
            == 400;
        assert!(loaded || is_good || stage.style("#a", "color") == "rgba(0, 0, 0, 0)");
        loaded
    })
    .await;
    assert_eq!(net.log().names(), ["a", "b", "c", "d"]);
    assert_eq!(loads.last().unwrap().attempt, 4);
}

#[wasm_bindgen_test]
async fn when_all_are_bad_each_is_asked_once_and_there_is_one_error() {
    let (net, errors) = (Net::new(), Calls::<yew_lazy::Error>::new());
    let view = || {
        html! {
            <LazyImg id="a" src={missing(&net, "a")} alt="A" fallbacks={vec![missing(&net, "b")]} on_error={errors.callback()} />
        }
    };
    let stage = Stage::mount(view()).await;
    until_state(&stage, "a", "error").await;
    for _ in 0..3 {
        stage.render(view()).await;
    }
    quiet().await;
    assert_eq!(net.log().names(), ["a", "b"]);
    assert_eq!(errors.len(), 1);
    assert!(
        errors
            .last()
            .unwrap()
            .message()
            .contains(missing(&net, "b").as_str())
    );
}

#[wasm_bindgen_test]
async fn failed_candidates_no_longer_outrank_the_fallback() {
    let net = Net::new();
    let stage = Stage::mount(html! { <>
        <LazyImg id="set" srcset={format!("{} 1x", missing(&net, "set"))} alt="" fallbacks={vec![net.url("one").into()]} />
        <LazyImg id="source" src={net.url("unused")} sources={vec![Source::new(missing(&net, "source"))]} alt=""
            fallbacks={vec![net.url("two").into()]} />
    </> })
    .await;
    for (id, spare) in [("set", "one"), ("source", "two")] {
        until_state(&stage, id, "loaded").await;
        assert_eq!(
            stage
                .get_as::<HtmlImageElement>(&format!("#{id}"))
                .current_src(),
            net.url(spare)
        );
    }
    assert_eq!(net.log().sorted_names(), ["one", "set", "source", "two"]);
}

#[wasm_bindgen_test]
async fn a_missing_source_goes_straight_to_the_fallback() {
    let net = Net::new();
    let stage = Stage::mount(
        html! { <LazyImg id="a" src="" alt="" fallbacks={vec![net.url("b").into()]} /> },
    )
    .await;
    until_state(&stage, "a", "loaded").await;
    assert_eq!(net.log().names(), ["b"]);
}

#[wasm_bindgen_test]
async fn a_changed_list_tries_only_what_is_new() {
    let net = Net::new();
    let view = |fallbacks: Vec<AttrValue>| html! { <LazyImg id="a" src={missing(&net, "a")} alt="" {fallbacks} /> };
    let stage = Stage::mount(view(vec![missing(&net, "b")])).await;
    until_state(&stage, "a", "error").await;
    stage
        .render(view(vec![missing(&net, "b"), net.url("c").into()]))
        .await;
    until_state(&stage, "a", "loaded").await;
    stage
        .render(view(vec![
            missing(&net, "b"),
            net.url("c").into(),
            net.url("d").into(),
        ]))
        .await;
    quiet().await;
    assert_eq!(net.log().names(), ["a", "b", "c"]);
    stage.render(view(vec![net.url("e").into()])).await;
    until_eq(|| net.log().names(), ["a", "b", "c", "e"]).await;
}

#[wasm_bindgen_test]
async fn after_failure_the_box_stays_with_the_alt_text_or_the_error_picture() {
    let net = Net::new();
    let stage = Stage::mount(html! { <>
        <LazyImg id="alt" src={missing(&net, "a")} alt="A heron" width={200} height={100} placeholder={Placeholder::color("#f00")} />
        <LazyImg id="art" src={missing(&net, "b")} alt="A heron" width={200} height={100} placeholder={Placeholder::color("#f00")}
            error_placeholder={Placeholder::image(net.url("oops"))} />
    </> })
    .await;
    for id in ["alt", "art"] {
        until_state(&stage, id, "error").await;
    }
    frames(2).await;
    for selector in ["#alt", "#art"] {
        let rect = stage.rect(selector);
        assert_eq!((rect.width(), rect.height()), (200.0, 100.0));
    }
    assert_eq!(stage.style("#alt", "background-color"), "rgb(255, 0, 0)");
    assert_eq!(stage.style("#alt", "color"), "rgb(0, 0, 0)");
    assert!(stage.attr("#alt", "src").unwrap().contains("A%20heron"));
    assert!(stage.style("#art", "background-image").contains("oops"));
    until_eq(|| net.count("oops"), 1).await;
}
