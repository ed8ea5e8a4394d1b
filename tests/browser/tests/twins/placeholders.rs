//! Where a placeholder lies, and when it is made.

use super::*;

#[wasm_bindgen_test]
async fn only_near_placeholders_are_decoded_fetched_or_rendered() {
    for trigger in [Trigger::Near, Trigger::Manual] {
        let net = Net::new();
        let pictures = |place: &'static str| {
            let placeholders = [
                Placeholder::thumbhash(THUMBHASH),
                Placeholder::blurhash("LEHV6nqdr3Jx8Tm0Wf5bKs2NhVeA"),
                Placeholder::blur(PIXEL),
                Placeholder::image(net.url(place)),
                html! { <i /> }.into(),
            ];
            let src = net.asset("photo").hold().url();
            html! { <div id={place}>
                for placeholder in placeholders { <LazyImg src={src.clone()} alt="" width={40} height={30} {placeholder} /> }
                <LazyBackground {src} placeholder={Placeholder::thumbhash(THUMBHASH)} style="height: 30px" />
            </div> }
        };
        let stage = Stage::mount(html! {
            <LazyProvider {trigger}>{ pictures("near") }{ spacer(FAR) }{ pictures("far") }</LazyProvider>
        })
        .await;
        let made =
            |place: &str| stage.count(&format!("#{place} :is(i, [style*=background-image])"));
        until_eq(|| made("near"), 6).await;
        quiet().await;
        assert_eq!((made("far"), net.count("far")), (0, 0));
        stage.scroll_into_view("#far");
        until_eq(|| made("far"), 6).await;
    }
}

#[wasm_bindgen_test]
async fn a_preview_lies_where_the_picture_will() {
    let (focus, fit) = (Focus::percent(20.0, 100.0), Fit::Contain);
    let stage = Stage::mount(html! {
        <LazyProvider trigger={Trigger::Never} placeholder={Placeholder::blur(PIXEL)}>
            { css("img, .back { width: 80px; height: 60px } .own { object-fit: contain; object-position: 0 0; padding: 5px }") }
            <LazyImg id="plain" src="a.png" alt="" />
            <LazyImg id="whole" src="a.png" alt="" {fit} />
            <LazyImg id="focus" src="a.png" alt="" fit={Fit::Cover} {focus} />
            <LazyImg id="class" src="a.png" alt="" class="own" />
            <LazyVideo id="video" src="a.webm" width={80} height={60} />
            <LazyBackground id="back" class="back" src="a.png" {fit} {focus} />
        </LazyProvider>
    })
    .await;
    for (id, size, position) in [
        ("#plain", "cover", "50% 50%"),
        ("#whole", "contain", "50% 50%"),
        ("#focus", "cover", "20% 100%"),
        ("#class", "contain", "0px 0px"),
        ("#video", "contain", "50% 50%"),
        ("#back", "contain", "20% 100%"),
    ] {
        let read = |part: &str| stage.style(id, &format!("background-{part}"));
        assert_eq!([read("size"), read("position")], [size, position], "{id}");
        assert!(size == "cover" || read("repeat") == "no-repeat", "{id}");
        // The blur filter crops around the centre.
        assert_eq!(read("image").contains("svg"), id == "#plain", "{id}");
    }
    assert_eq!(stage.style("#class", "background-origin"), "content-box");
}

#[wasm_bindgen_test]
async fn a_preview_keeps_its_place_through_a_render_while_the_picture_is_hidden() {
    let net = Net::new();
    let view = |alt: &'static str| {
        html! { <>
            { css("img { width: 80px; height: 60px; object-fit: cover; object-position: 0 0; transition: all 60s }") }
            <LazyImg src={net.asset("a").hold().url()} {alt} decode=true placeholder={Placeholder::image(PIXEL)} />
        </> }
    };
    let stage = Stage::mount(view("A")).await;
    until_eq(|| net.log().open(), ["a"]).await;
    stage.render(view("B")).await;
    assert_eq!(stage.style("img", "background-position"), "0px 0px");
    assert_eq!(eval("document.getAnimations().length"), 0);
    assert_eq!(stage.attr("img", "data-lazy-look").unwrap(), "hidden");
}

#[wasm_bindgen_test]
async fn markup_follows_the_box_as_the_layout_and_the_classes_change() {
    let view = |width: u32, class: &'static str| {
        html! { <div style={format!("width: {width}px; display: grid; grid-template-columns: 1fr 1fr")}>
            { css(&format!("{RESET} .small {{ width: 40px }}")) }
            <LazyProvider trigger={Trigger::Never} placeholder={html! { <i /> }}>
                <div><LazyImg src="a.png" alt="" width={400} height={300} {class} /></div>
                <div><LazyVideo src="a.webm" width={400} height={300} fit={Fit::Cover} /></div>
            </LazyProvider>
        </div> }
    };
    let stage = Stage::mount(view(600, "")).await;
    stage.until_count("i", 2).await;
    let sizes = || ["img + span", "video + span"].map(|selector| size(&stage, selector));
    assert_eq!(sizes(), [(300.0, 225.0); 2]);
    stage.render(view(200, "")).await;
    until_eq(sizes, [(100.0, 75.0); 2]).await;
    stage.render(view(200, "small")).await;
    until_eq(sizes, [(40.0, 30.0), (100.0, 75.0)]).await;
}

#[wasm_bindgen_test]
async fn markup_follows_the_box_at_the_top_of_a_shadow_tree() {
    let stage = Stage::mount(html! { <div id="host" style="width: 300px" /> }).await;
    let root = eval("document.getElementById('host').attachShadow({ mode: 'open' })");
    let picture = html! {
        <LazyImg src="a.png" alt="" width={400} height={300} style="width: 100%; height: auto"
            trigger={Trigger::Never} placeholder={html! { <i /> }} />
    };
    let portal = create_portal(picture, root.unchecked_into());
    let view = |width: u32| html! { <div id="host" style={format!("width: {width}px")}>{ portal.clone() }</div> };
    let size = || {
        let read = "const span = document.getElementById('host').shadowRoot.querySelector('span');
            span && `${span.offsetWidth}x${span.offsetHeight}`";
        eval(&format!("{{ {read} }}"))
            .as_string()
            .unwrap_or_default()
    };
    stage.render(view(300)).await;
    until_eq(size, "300x225").await;
    stage.render(view(200)).await;
    until_eq(size, "200x150").await;
}

#[wasm_bindgen_test]
async fn markup_that_is_measured_after_a_failure_has_the_pictures_box_and_not_the_alt_texts() {
    let (net, markup) = (Net::new(), Placeholder::from(html! { <i /> }));
    for (placeholder, error_placeholder) in [(Some(markup.clone()), None), (None, Some(markup))] {
        let view = |width: u32| {
            html! { <div style={format!("width: {width}px")}>
                { css(&format!("{RESET} img {{ display: inline; width: auto }}")) }
                <LazyImg src={net.asset("a").status(404).url()} alt="A heron" width={400} height={300}
                    placeholder={placeholder.clone()} error_placeholder={error_placeholder.clone()} />
            </div> }
        };
        let stage = Stage::mount(view(200)).await;
        stage.until_count("[data-lazy-placeholder=error]", 1).await;
        assert_eq!(size(&stage, "span"), (200.0, 150.0));
        stage.render(view(300)).await;
        until_eq(|| size(&stage, "span"), (300.0, 225.0)).await;
    }
}

#[wasm_bindgen_test]
async fn markup_keeps_its_own_size_where_the_picture_has_none() {
    let placeholder = html! { <i style="width: 70px; height: 20px" /> };
    let stage = Stage::mount(
        html! { <LazyImg src="a.png" alt="" {placeholder} trigger={Trigger::Never} /> },
    )
    .await;
    stage.until_count("i", 1).await;
    assert_eq!(size(&stage, "span"), (70.0, 20.0));
}

#[wasm_bindgen_test]
async fn initials_show_for_a_missing_source_and_for_one_that_fails() {
    let net = Net::new();
    for src in [None, Some(net.asset("a").status(404).url())] {
        let state = if src.is_some() { "error" } else { "idle" };
        let initials = html! { <b>{ "AH" }</b> };
        let stage = Stage::mount(
            html! { <LazyImg {src} alt="A heron" width={48} height={48} placeholder={initials} /> },
        )
        .await;
        stage
            .until_attr("span", "data-lazy-placeholder", state)
            .await;
        assert_eq!(
            (stage.text("span"), size(&stage, "span")),
            ("AH".into(), (48.0, 48.0))
        );
    }
}

#[derive(Properties, PartialEq)]
struct PhotoProps {
    src: String,
    #[prop_or_default]
    margin: Option<Margin>,
    #[prop_or_default]
    root: Option<Root>,
    #[prop_or_default]
    breakpoints: Option<Breakpoints>,
    #[prop_or_default]
    placeholder: Option<Placeholder>,
}

#[component]
fn Photo(props: &PhotoProps) -> Html {
    html! {
        <LazyGroup margin={props.margin.clone()} together=true>
            <LazyImg src={props.src.clone()} alt="" margin={props.margin.clone()} root={props.root.clone()}
                breakpoints={props.breakpoints.clone()} placeholder={props.placeholder.clone()} />
        </LazyGroup>
    }
}

#[wasm_bindgen_test]
async fn a_wrapper_forwards_what_is_not_set_as_not_set() {
    let net = Net::new();
    let stage = Stage::mount(html! {
        <LazyProvider placeholder={Placeholder::color("red")}>
            { spacer(viewport().1 + 40) }
            <Photo src={net.asset("unset").hold().url()} />
            <Photo src={net.url("zero")} margin={Some(Margin::px(0))} />
        </LazyProvider>
    })
    .await;
    until_eq(|| net.log().names(), ["unset"]).await;
    quiet().await;
    assert_eq!(net.log().names(), ["unset"]);
    assert_eq!(stage.style("img", "background-color"), "rgb(255, 0, 0)");
}
