//! What a server sends for `LazyMount` and `Exposure`.

use yew::LocalServerRenderer;
use yew::prelude::*;
use yew_lazy::prelude::*;

#[derive(PartialEq, Properties)]
struct PageProps {
    children: Html,
}

#[component]
fn Page(props: &PageProps) -> Html {
    props.children.clone()
}

fn serve(children: Html) -> String {
    let renderer = LocalServerRenderer::<Page>::with_props(PageProps { children });
    futures::executor::block_on(renderer.hydratable(false).render())
}

#[test]
fn a_deferred_section_sends_its_placeholder() {
    let page = serve(html! {
        <LazyMount tag="section" placeholder={html! { <i>{ "Soon" }</i> }}>{ "Chart" }</LazyMount>
    });
    assert_eq!(page, "<section><i>Soon</i></section>");
}

#[test]
fn a_colour_placeholder_is_painted_on_the_element() {
    let page = serve(html! { <LazyMount placeholder={Placeholder::color("teal")}>{ "Chart" }</LazyMount> });
    assert!(page.contains("background-color:teal") && !page.contains("Chart"), "{page}");
}

#[test]
fn on_request_it_sends_its_children_with_a_mark_for_hydration() {
    let page = serve(html! {
        <LazyMount prerender=true placeholder={html! { "Soon" }}>{ "Chart" }</LazyMount>
    });
    assert_eq!(page, r#"<div data-lazy-prerendered="">Chart</div>"#);
}

#[test]
fn a_server_runs_no_task_and_sends_the_placeholder() {
    let task = MountTask::new(|| async { Ok::<_, String>(html! { "Data" }) });
    let page = serve(html! {
        <LazyMount prerender=true {task} placeholder={html! { "Soon" }}>{ "Chart" }</LazyMount>
    });
    assert_eq!(page, "<div>Soon</div>");
}

#[test]
fn an_exposure_sends_its_children_whatever_its_options() {
    let batch = ExposureBatch::new(|_| panic!("a server counts nothing"));
    let page = serve(html! {
        <LazyProvider exposure={ExposureOptions::video()} exposure_batch={batch}>
            <Exposure tag="aside" threshold={f64::NAN} exposure_key="ad">{ "Sale" }</Exposure>
        </LazyProvider>
    });
    assert_eq!(page, "<aside>Sale</aside>");
}
