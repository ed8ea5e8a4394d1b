//! `use_lazy_image`.

use super::*;

#[derive(Properties, PartialEq)]
struct OwnProps {
    src: String,
    on_div: bool,
    errors: Calls<yew_lazy::Error>,
}

#[component]
fn Own(props: &OwnProps) -> Html {
    let options = LoadOptions::new()
        .trigger(Trigger::Manual)
        .on_error(props.errors.callback());
    let image = use_lazy_image_with_options(props.src.clone(), options);
    let (load, reload) = (image.clone(), image.clone());
    html! {
        <>
            <@{if props.on_div { "div" } else { "img" }} ref={image.node_ref()} />
            <output>{ image.state().as_str() }</output>
            <button id="load" onclick={move |_| load.load()} />
            <button id="reload" onclick={move |_| reload.reload()} />
        </>
    }
}

#[wasm_bindgen_test]
async fn the_hook_runs_the_pipeline_on_the_callers_element() {
    let (net, errors) = (Net::new(), Calls::new());
    let src = net.asset("a").fail_first(1).url();
    let stage = Stage::mount(html! { <Own {src} on_div=false errors={errors.clone()} /> }).await;
    stage.until_text("output", "idle").await;
    stage.get("#load").click();
    stage.until_text("output", "error").await;
    stage.get("#reload").click();
    stage.until_text("output", "loaded").await;
    assert_eq!((net.count("a"), errors.len()), (2, 1));
}

#[wasm_bindgen_test]
async fn the_hook_names_an_element_that_is_no_image() {
    let errors = Calls::new();
    let _stage =
        Stage::mount(html! { <Own src="a.jpg" on_div=true errors={errors.clone()} /> }).await;
    assert!(errors.last().unwrap().message().contains("<div>"));
}

#[wasm_bindgen_test]
async fn the_hook_takes_the_callers_ref() {
    #[component]
    fn Shared(props: &OwnProps) -> Html {
        let node_ref = use_node_ref();
        use_lazy_image_with_options(
            props.src.clone(),
            LoadOptions::new().node_ref(node_ref.clone()),
        );
        html! { <img id="a" ref={node_ref} /> }
    }
    let (net, errors) = (Net::new(), Calls::new());
    let stage = Stage::mount(html! { <Shared src={net.url("a")} on_div=false {errors} /> }).await;
    until_state(&stage, "a", "loaded").await;
    assert_eq!(net.count("a"), 1);
}

#[wasm_bindgen_test]
async fn the_hook_chooses_a_file_and_decodes_it_as_the_component_does() {
    #[derive(Properties, PartialEq)]
    struct ChooserProps {
        source: ImageSource,
    }

    #[component]
    fn Chooser(props: &ChooserProps) -> Html {
        let image = use_lazy_image(props.source.clone());
        html! { <picture><img id="a" ref={image.node_ref()} width="300" height="200" /></picture> }
    }

    let net = Net::new();
    let (plain, wrong) = (|| ImageSource::new(net.url("src")), net.url("wrong"));
    let widths = Srcset::widths([(net.url("width"), 400), (wrong.clone(), 1200)]);
    let shapes = Candidates::new([(net.url("shape"), 300, 200), (wrong, 900, 600)]);
    let counting = "() => Promise.resolve(decoded++)";
    let _patches = (
        Patch::set("decoded", "0"),
        Patch::set("HTMLImageElement.prototype.decode", counting),
    );
    for source in [
        plain().srcset(widths).sizes("300px"),
        plain().sources([Source::new(Srcset::url(net.url("source")))]),
        plain().candidates(shapes),
        plain().decode(true),
    ] {
        eval("decoded = 0");
        let stage = Stage::mount(html! { <Chooser {source} /> }).await;
        until_state(&stage, "a", "loaded").await;
    }
    assert_eq!(net.log().names(), ["width", "source", "shape", "src"]);
    assert_eq!(eval("decoded"), 1);
}
