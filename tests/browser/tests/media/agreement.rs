//! Hydration does not depend on Yew writing attributes again.

use browser_tests::prelude::*;
use web_sys::Element;

use crate::support::*;

/// Every component, with all that makes a server add to its markup.
fn page(net: &Net, style: Option<&'static str>) -> Html {
    let (src, focus) = (net.asset("a").hold().url(), Focus::percent(10.0, 20.0));
    let sources = vec![Source::new(Srcset::url(src.clone())).min_width(100)];
    html! {
        <LazyProvider placeholder={Placeholder::color("red")}>
            <LazyImg src={src.clone()} alt="A" class="own" {style} width={40} height={30} />
            <LazyImg src={src.clone()} alt="A" {style} ratio={2.0} fit={Fit::Contain} {focus} trigger={Trigger::Priority} />
            <LazyImg src={src.clone()} {sources} alt="A" {style} fill={Fill::Parent} placeholder={html! { <i /> }} />
            <LazyImg src={src.clone()} alt="A" {style} fit={Fit::Cover} trigger={Trigger::Manual} />
            <LazyBackground src={src.clone()} {style} fit={Fit::Cover} />
            <LazyVideo poster={src.clone()} {style} ratio={2.0} muted=true />
            <LazyIframe src={src.clone()} title="Map" {style} ratio={2.0} />
            <LazyIframe {src} title="Map" {style} ratio={2.0} facade={html! { "Show" }} />
            <LazyMount {style} trigger={Trigger::Manual}>{ "Later" }</LazyMount>
            <LazyContainer {style} html="<p>Text</p>" />
        </LazyProvider>
    }
}

fn elements(stage: &Stage) -> Vec<web_sys::HtmlElement> {
    stage.all(":not(noscript, noscript *)")
}

fn attributes(element: &Element) -> Vec<(String, Option<String>)> {
    let names = element.get_attribute_names().to_vec().into_iter();
    let names = names.filter_map(|name| name.as_string());
    names
        .map(|name| (name.clone(), element.get_attribute(&name)))
        .collect()
}

#[wasm_bindgen_test]
async fn every_attribute_that_the_client_declares_has_the_servers_value() {
    for style in [None, Some("color: blue")] {
        let net = Net::new();
        // With a window, the server renderer writes out just what a client declares.
        let client = Stage::server_render(page(&net, style)).await;
        let server = serve(page(&net, style)).await;
        let (declared, sent) = (elements(&client), elements(&server));
        assert_eq!((declared.len(), sent.len()), (13, 13));
        for (declared, sent) in declared.iter().zip(&sent) {
            for attribute in attributes(declared) {
                let found = attributes(sent).contains(&attribute);
                assert!(found, "{attribute:?} is not in {}", sent.outer_html());
            }
        }
    }
}

#[wasm_bindgen_test]
async fn the_servers_styles_go_even_if_yew_writes_no_style_as_it_hydrates() {
    let net = Net::new();
    let view = || {
        html! { <>
            <style>{ ".own { object-fit: contain }" }</style>
            <LazyImg class="own" src={net.asset("a").hold().url()} alt="" style="color: blue" ratio={4.0}
                fit={Fit::Cover} placeholder={Placeholder::color("red")} />
        </> }
    };
    let stage = serve(view()).await;
    let read = |property| stage.style("img", property);
    assert_eq!(
        ["background-color", "object-fit"].map(read),
        ["rgb(255, 0, 0)", "cover"]
    );
    let shape = read("aspect-ratio");
    let _deaf = Patch::set(
        "Reflect.set",
        "((set) => (target, key, value) => key === 'style' || set(target, key, value))(Reflect.set)",
    );
    hydrate(&stage, view()).await;
    assert_eq!(read("background-color"), "rgb(255, 0, 0)");
    net.release_all();
    until_state(&stage, "img", "loaded").await;
    assert_eq!(
        ["background-color", "object-fit", "color", "aspect-ratio"].map(read),
        ["rgba(0, 0, 0, 0)", "contain", "rgb(0, 0, 255)", &shape]
    );
}
