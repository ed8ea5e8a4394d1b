//! What scripts and renders do to a container.

use std::cell::Cell;
use std::rc::Rc;

use super::*;
use crate::support::*;

#[wasm_bindgen_test]
async fn a_changed_or_added_source_loads_again() {
    let net = Net::new();
    let html = format!(
        "<picture><source data-srcset={}><img data-src={} {SIZE}></picture><video><source data-src={}></video>",
        net.url("a"),
        net.url("unused"),
        net.asset("clip-a").webm(),
    );
    let stage = Stage::mount(html! { <LazyContainer {html} /> }).await;
    stage.until_count("[data-lazy=loaded]", 2).await;
    run(&format!(
        "$('source').dataset.srcset = '{}'; $('video source').dataset.src = '{}'",
        net.url("b"),
        net.asset("clip-b").webm()
    ));
    until("the new files", || {
        image(&stage, "img").current_src().ends_with("/b")
            && video(&stage).current_src().ends_with("clip-b")
    })
    .await;
    run(&format!(
        "$('picture').insertAdjacentHTML('afterbegin', '<source data-srcset={}>')",
        net.url("c")
    ));
    until("the added file", || {
        image(&stage, "img").current_src().ends_with("/c")
    })
    .await;
    stage.until_count("[data-lazy=loaded]", 2).await;
    assert_eq!(requested(&net), ["a", "b", "c", "clip-a", "clip-b"]);
}

#[wasm_bindgen_test]
async fn a_copy_of_a_waiting_element_loads_and_ends_with_its_authors_looks() {
    for script in [
        "$('section').after($('section').cloneNode(true))",
        "$('article').innerHTML += $('section').outerHTML",
    ] {
        let net = Net::new();
        let url = |name| net.asset(name).cacheable();
        let html = format!(
            "<section><img src={} style='background-color: blue' {SIZE}><img data-src={} style='background: var(--no, blue)' {SIZE}>\
             <img src={PIXEL} data-src={} style='background: blue' {SIZE}><p data-bg={} style='height: 9px; background-color: blue'></section>",
            url("a"),
            url("b"),
            url("c"),
            url("d"),
        );
        let classes = StateClasses::new().when(LoadState::Idle, "waits");
        let stage = Stage::mount(html! { <>
            { spacer(FAR) }<LazyContainer tag="article" {html} placeholder={Placeholder::color("red")} state_classes={classes} />
        </> }).await;
        stage.until_count(".waits", 4).await;
        run(script);
        run("$('section + section img').style.opacity = 0.5");
        settle().await;
        assert_eq!(requested(&net), [""; 0]);
        stage.scroll_into_view("section");
        stage.until_count("[data-lazy=loaded]", 8).await;
        for element in stage.all("[data-lazy]") {
            let style = window().get_computed_style(&element).unwrap().unwrap();
            assert_eq!(
                style.get_property_value("background-color").unwrap(),
                "rgb(0, 0, 255)"
            );
        }
        assert_eq!(stage.count(".waits, [data-lazy-look], [style*=lazy-]"), 0);
        assert_eq!(stage.style("section + section img", "opacity"), "0.5");
    }
}

#[wasm_bindgen_test]
async fn a_moved_picture_loads_wherever_it_lands() {
    let net = Net::new();
    let tag = |id, name| format!("<img id={id} {name}={} {SIZE}>", net.url(id));
    let html = [
        tag("wrapped", "src"),
        tag("out", "data-src"),
        tag("across", "data-src"),
        tag("later", "src"),
        tag("back", "data-src"),
    ]
    .concat();
    let (first, second) = (Calls::new(), Calls::new());
    let stage = Stage::mount(html! { <>
        <aside /><LazyContainer id="second" on_load={second.map(|_| ())} />
        { spacer(FAR) }<LazyContainer id="first" {html} on_load={first.map(|_| ())} />
    </> })
    .await;
    stage.until_count("[data-lazy=idle]", 5).await;
    let (later, back) = (stage.get("#later"), stage.get("#back"));
    run("const link = document.createElement('a'); $('#wrapped').before(link); link.append($('#wrapped'));
         $('aside').append($('#out')); $('#second').append($('#across')); $('#later').remove(); $('#back').remove()");
    settle().await;
    stage.get("aside").append_child(&later).unwrap();
    stage.get("#first").append_child(&back).unwrap();
    until_eq(|| net.log().finished(), ["across", "later", "out"]).await;
    stage.scroll_into_view("#first");
    until_eq(|| (first.len(), second.len()), (3, 1)).await;
    assert_eq!(
        requested(&net),
        ["across", "back", "later", "out", "wrapped"]
    );
}

#[wasm_bindgen_test]
async fn new_html_replaces_the_old_whatever_a_script_did_to_its_nodes() {
    for way in [Way::Client, Way::Hydrated] {
        let page = |html: Option<&'static str>| html! { <LazyContainer tag="article" {html}><b>{ "child" }</b></LazyContainer> };
        let stage = way
            .show(page(Some("<p>one</p>two<p>three</p><p>four</p>")))
            .await;
        run(
            "const box = document.createElement('div'); $('p').before(box); box.append($('article > p')); $('article > p').remove()",
        );
        for html in [Some("<i>new</i>"), None, Some("again")] {
            match way {
                Way::Client => stage.render(page(html)).await,
                _ => render_hydrated(&stage, page(html)).await,
            }
            let text = html
                .unwrap_or_default()
                .replace("<i>", "")
                .replace("</i>", "");
            assert_eq!(stage.text("article"), text + "child");
        }
        stage.unmount().await;
    }
}

#[wasm_bindgen_test]
async fn a_render_or_a_small_change_touches_no_other_picture() {
    let (net, rewrites, loads) = (Net::new(), Rc::new(Cell::new(0)), Calls::new());
    let counted = rewrites.clone();
    let rules = vec![UrlRule::new(move |url| {
        counted.update(|count| count + 1);
        url.to_owned()
    })];
    let html =
        "<p>Text</p>".to_owned() + &format!("<img data-src={} {SIZE}>", net.url("a")).repeat(500);
    let page = |render: u32, rules: &Vec<UrlRule>| {
        html! { <>
            { spacer(FAR) }
            <LazyContainer html={html.clone()} url_rules={rules.clone()} on_load={loads.map(move |_| render)}>{ render }</LazyContainer>
        </> }
    };
    let stage = Stage::mount(page(1, &rules)).await;
    settle().await;
    assert!(rewrites.take() >= 500);

    let _spy = Patch::set(
        "Element.prototype.getAttribute",
        "((get) => (window.reads = 0, function (name) { reads++; return get.call(this, name) }))(Element.prototype.getAttribute)",
    );
    stage.render(page(2, &rules)).await;
    run(&format!(
        "$('p').textContent = 'Other'; $('p').insertAdjacentHTML('afterend', '<img id=new data-src={} fetchpriority=high>')",
        net.url("new")
    ));
    until_eq(|| loads.all(), [2]).await;
    let reads = eval("reads").as_f64().unwrap();
    assert!(
        rewrites.get() < 10 && reads < 200.0,
        "{} rewrites, {reads} reads",
        rewrites.get()
    );

    stage.render(page(3, &vec![UrlRule::query("w", "9")])).await;
    stage.scroll_into_view("#new + img");
    until("a picture", || net.count("a") > 0).await;
    assert_eq!(net.log().of("a")[0].query, "w=9");
}

#[wasm_bindgen_test]
async fn a_child_keeps_its_placeholder_when_yew_replaces_its_style() {
    let net = Net::new();
    let page = |style: &'static str| {
        html! {
            <LazyContainer html="<p>Text</p>" trigger={Trigger::Manual} placeholder={Placeholder::color("red")}>
                <img data-src={net.url("a")} width="40" height="30" {style} />
            </LazyContainer>
        }
    };
    let stage = Stage::mount(page("top: 0")).await;
    stage.render(page("top: 1px")).await;
    assert_eq!(stage.style("img", "background-color"), "rgb(255, 0, 0)");
}
