use web_sys::HtmlImageElement;

use super::*;

#[wasm_bindgen_test]
async fn a_changed_source_shows_and_reports_only_the_new_one() {
    let (net, loads) = (Net::new(), Calls::<LoadEvent>::new());
    let view = |src: String| html! { <LazyImg id="a" {src} alt="" width={40} height={30} on_load={loads.callback()} /> };
    let stage = Stage::mount(view(net.asset("slow").hold().url())).await;
    until_eq(|| net.log().open(), ["slow"]).await;
    stage.render(view(net.url("fast"))).await;
    until_state(&stage, "a", "loaded").await;
    net.release_all();
    quiet().await;
    assert_eq!(
        stage.get_as::<HtmlImageElement>("#a").current_src(),
        net.url("fast")
    );
    let heard: Vec<_> = loads
        .all()
        .into_iter()
        .map(|event| (event.url.unwrap(), event.attempt))
        .collect();
    assert_eq!(heard, [(net.url("fast").into(), 1)]);
}

#[wasm_bindgen_test]
async fn a_changed_source_starts_attempts_and_fallbacks_over() {
    let net = Net::new();
    let view = |name: &str| {
        html! {
            <LazyImg id="a" src={net.asset(name).status(404).url()} alt="" fallbacks={vec![net.url("spare").into()]}
                retry={Retry::times(1).backoff(Duration::ZERO)} />
        }
    };
    let stage = Stage::mount(view("one")).await;
    until_state(&stage, "a", "loaded").await;
    stage.render(view("two")).await;
    until_eq(|| net.count("two"), 2).await;
    until_state(&stage, "a", "loaded").await;
    assert_eq!(stage.attr("#a", "src"), Some(net.url("spare")));
    assert_eq!(net.count("one"), 2);
}

#[wasm_bindgen_test]
async fn one_request_carries_the_cors_and_referrer_settings() {
    let net = Net::new();
    let stage = Stage::mount(html! {
        <LazyImg id="a" src={net.asset("a").cors().url()} alt="" crossorigin="anonymous" referrerpolicy="no-referrer" />
    })
    .await;
    until_state(&stage, "a", "loaded").await;
    quiet().await;
    let log = net.log();
    assert_eq!(log.names(), ["a"]);
    assert!(log.hits[0].header("origin").is_some());
    assert_eq!(log.hits[0].header("referer"), None);
}

#[wasm_bindgen_test]
async fn a_source_that_arrives_late_loads() {
    let (net, errors) = (Net::new(), Calls::<yew_lazy::Error>::new());
    let view = |src: Option<String>| html! { <LazyImg id="a" {src} alt="" on_error={errors.callback()} /> };
    let stage = Stage::mount(view(None)).await;
    quiet().await;
    until_state(&stage, "a", "idle").await;
    stage.render(view(Some(net.url("a")))).await;
    until_state(&stage, "a", "loaded").await;
    assert_eq!(errors.all(), []);
}

#[wasm_bindgen_test]
async fn an_svg_with_only_a_view_box_loads_fresh_cached_and_adopted() {
    let net = Net::new();
    let url = net.asset("svg").svg().cacheable().url();
    for _ in 0..2 {
        let stage = Stage::mount(picture("a", url.clone())).await;
        until_state(&stage, "a", "loaded").await;
    }
    let stage = Stage::server_render(picture("a", url.clone())).await;
    let image = stage.get_as::<HtmlImageElement>("#a");
    image.set_src(&url);
    until("the server's image", || image.complete()).await;
    stage.hydrate(picture("a", url)).await;
    until_state(&stage, "a", "loaded").await;
    assert_eq!(net.count("svg"), 1);
}

#[wasm_bindgen_test]
async fn a_decode_that_rejects_or_hangs_still_loads() {
    for decode in [
        "() => Promise.reject(new Error('big'))",
        "() => new Promise(() => {})",
    ] {
        let net = Net::new();
        let counting = format!("() => (window.decoded = true, ({decode})())");
        let _patches = (
            Patch::set("decoded", "false"),
            Patch::set("HTMLImageElement.prototype.decode", &counting),
        );
        let stage =
            Stage::mount(html! { <LazyImg id="a" src={net.url("a")} alt="" decode=true /> }).await;
        until_state(&stage, "a", "loaded").await;
        assert_eq!(eval("window.decoded"), true);
    }
}

#[wasm_bindgen_test]
async fn attributes_and_clicks_reach_the_one_real_element() {
    let (net, clicks, node_ref) = (Net::new(), Calls::<MouseEvent>::new(), NodeRef::default());
    let alt = r#"A "heron", <b>grey</b>; (still)"#;
    let stage = Stage::mount(html! {
        <LazyImg id="a" src={net.url("a")} {alt} class="one two" style="border: 0" title="Heron" node_ref={&node_ref}
            attrs={[("data-bird", "1"), ("aria-describedby", "note")]} fetchpriority="low" decoding="async"
            onclick={clicks.callback()} />
    })
    .await;
    until_state(&stage, "a", "loaded").await;
    assert_eq!(stage.count("*"), 1);
    for (name, value) in [
        ("alt", alt),
        ("class", "one two"),
        ("title", "Heron"),
        ("data-bird", "1"),
        ("aria-describedby", "note"),
        ("fetchpriority", "low"),
        ("decoding", "async"),
    ] {
        assert_eq!(stage.attr("img", name).as_deref(), Some(value));
    }
    assert_eq!(stage.style("img", "border-top-width"), "0px");
    node_ref.cast::<web_sys::HtmlElement>().unwrap().click();
    assert_eq!(clicks.len(), 1);
}

#[wasm_bindgen_test]
async fn bad_props_are_named_once_and_the_picture_still_loads() {
    let (net, errors) = (Net::new(), Calls::<yew_lazy::Error>::new());
    let view = || {
        html! {
            <LazyImg id="a" src={net.url("a")} alt="" width={0} margin="3em" attrs={[("a b", "")]}
                placeholder={Placeholder::color("red;x")} on_error={errors.callback()} />
        }
    };
    let stage = Stage::mount(view()).await;
    until_state(&stage, "a", "loaded").await;
    stage.render(view()).await;
    let errors = errors.all();
    assert_eq!(errors.len(), 4, "{errors:?}");
    for part in ["`width`", "3em", "a b", "red;x"] {
        assert!(
            errors.iter().any(|error| error.message().contains(part)),
            "{part}: {errors:?}"
        );
    }
}

#[wasm_bindgen_test]
async fn a_picture_is_measured_only_if_its_box_chooses_the_file() {
    let net = Net::new();
    let sized = |id: &'static str, sizes: &'static str| {
        let srcset = Srcset::widths([(net.url(id), 400)]);
        html! { <LazyImg {id} {srcset} {sizes} alt="" width={40} height={30} trigger={Trigger::Manual} /> }
    };
    let (stage, lazy) =
        controlled(html! { <>{ sized("fixed", "40px") }{ sized("auto", "auto") }</> }).await;
    let measured = eval(
        "{ const ids = new Set();
           for (const image of document.querySelectorAll('#fixed, #auto'))
             Object.defineProperty(image, 'clientWidth', { get: () => (ids.add(image.id), 40) });
           ids }",
    );
    lazy.load_all().await.unwrap();
    until_state(&stage, "fixed", "loaded").await;
    assert_eq!(js_sys::Array::from(&measured).join(" "), "auto");
}
