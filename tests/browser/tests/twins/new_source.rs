//! What shows while a source is being replaced.

use super::film::{Film, Shot, Shows, find, style};
use super::*;

fn twin(picture: Html) -> Html {
    html! { <div id="twin">{ picture }<span class="next" /></div> }
}

fn picture(src: Option<String>, placeholder: Placeholder) -> Html {
    twin(html! { <LazyImg {src} alt="" width={40} height={30} {placeholder} /> })
}

async fn loaded(html: Html) -> Stage {
    let stage = Stage::mount(html).await;
    stage.until_count("[data-lazy=loaded]", 1).await;
    stage
}

#[wasm_bindgen_test]
async fn a_placeholder_can_be_told_to_keep_the_old_picture_through_several_changes() {
    for placeholder in [Placeholder::color("red"), html! { <i /> }.into()] {
        let (net, placeholder) = (Net::new(), placeholder.keep_previous());
        let stage = loaded(picture(Some(net.url("a")), placeholder.clone())).await;
        stage.until_count("i", 0).await;
        let film = Film::start(|| Shot::of("#twin"));
        for name in ["b", "c"] {
            let src = net.asset(name).hold().url();
            stage.render(picture(Some(src), placeholder.clone())).await;
            until_eq(|| net.count(name), 1).await;
        }
        assert_eq!(stage.attr("img", "data-lazy").unwrap(), "loading");
        net.release("c");
        stage.until_attr("img", "data-lazy", "loaded").await;
        let shots = film.end().await;
        let blinks = |shot: &Shot| shot.shows == Shows::Blank || shot.has_placeholder;
        assert!(!shots.iter().any(blinks), "{shots:?}");
        assert_eq!(shots.last().unwrap().shows, Shows::File("c".into()));
    }
}

#[wasm_bindgen_test]
async fn the_old_picture_goes_when_there_is_no_new_one_to_come() {
    let net = Net::new();
    for src in [None, Some(net.asset("gone").status(404).url())] {
        let stage = loaded(picture(Some(net.url("a")), Placeholder::none())).await;
        stage.render(picture(src, Placeholder::none())).await;
        until_eq(|| Shot::of("#twin").unwrap().shows, Shows::Blank).await;
    }
}

#[wasm_bindgen_test]
async fn a_new_list_around_the_same_file_still_ends_as_loaded() {
    let net = Net::new();
    let file = net.asset("a").cacheable().url();
    let view = |other: &str| {
        let srcset = format!("{file} 400w, {} 4000w", net.url(other));
        html! { <LazyImg {srcset} sizes="40px" alt="" width={40} height={30} /> }
    };
    let stage = loaded(view("b")).await;
    stage.render(view("c")).await;
    until("the new list", || {
        stage.attr("img", "srcset").unwrap().contains("/c ")
    })
    .await;
    stage.until_attr("img", "data-lazy", "loaded").await;
}

#[wasm_bindgen_test]
async fn a_change_of_sizes_alone_costs_no_frame_and_no_request() {
    let net = Net::new();
    let files = |name: &str| {
        let [small, large] = ["small", "large"].map(|size| net.url(&format!("{name}-{size}")));
        format!("{small} 400w, {large} 1200w")
    };
    let view = |sizes: &'static str| {
        twin(
            html! { <LazyProvider placeholder={Placeholder::color("red")}>
                <LazyImg srcset={files("img")} {sizes} alt="" width={40} height={30} />
                <LazyBackground id="back" srcset={files("back")} {sizes} style="height: 30px" />
            </LazyProvider> },
        )
    };
    let stage = Stage::mount(view("300px")).await;
    stage.until_count("[data-lazy=loaded]", 2).await;
    quiet().await;
    let requests = net.log().sorted_names();
    let film = Film::start(|| {
        let (image, back) = (
            Shot::of("#twin")?,
            style(&find("#back")?, "background-image"),
        );
        Some(image.shows != Shows::Blank && !image.has_placeholder && back.contains("back-"))
    });
    stage.render(view("301px")).await;
    quiet().await;
    assert_eq!(stage.attr("img", "sizes").unwrap(), "301px");
    assert_eq!(net.log().sorted_names(), requests);

    stage.render(view("1100px")).await;
    let large = Shows::File("img-large".into());
    until_eq(|| Shot::of("#twin").unwrap().shows, large).await;
    until("the large background", || {
        stage.style("#back", "background-image").contains("large")
    })
    .await;
    assert!(film.end().await.into_iter().all(|whole| whole));
}

#[wasm_bindgen_test]
async fn a_background_stays_until_the_next_is_there_unless_it_has_a_placeholder() {
    for (placeholder, stays) in [
        (Placeholder::none(), true),
        (Placeholder::color("red"), false),
    ] {
        let net = Net::new();
        let view = |src: String| {
            html! { <LazyBackground id="back" {src} placeholder={placeholder.clone()} style="height: 30px" /> }
        };
        let stage = loaded(view(net.asset("old").cacheable().url())).await;
        stage.render(view(net.asset("new").hold().url())).await;
        until_eq(|| net.log().open(), ["new"]).await;
        assert_eq!(
            stage.style("#back", "background-image").contains("old"),
            stays
        );
        net.release_all();
        until("the new one", || {
            stage.style("#back", "background-image").contains("new")
        })
        .await;
    }
}

#[wasm_bindgen_test]
async fn a_picture_that_covers_a_narrow_box_gets_the_file_for_its_drawn_width() {
    let net = Net::new();
    let files = |name: &str| {
        let file = |width: u32| {
            let file = net
                .asset(&format!("{name}-{width}"))
                .size(width, width * 9 / 16);
            format!("{} {width}w", file.cacheable().url())
        };
        [400, 1200].map(file).join(", ")
    };
    let stage = Stage::mount(html! { <>
        { css(".tall { display: inline-block; width: 300px; height: 600px }") }
        <LazyImg class="tall" srcset={files("declared")} sizes="auto" fit={Fit::Cover} alt="" width={1600} height={900} />
        <LazyImg class="tall" srcset={files("unknown")} sizes="auto" fit={Fit::Cover} alt="" />
        <LazyImg class="tall" srcset={files("whole")} sizes="auto" fit={Fit::Contain} alt="" width={1600} height={900} />
        <LazyBackground class="tall" srcset={files("back")} sizes="auto" fit={Fit::Cover} />
    </> })
    .await;
    // Where nothing declares the picture's shape, the first file tells it.
    let expected = [
        "back-1200",
        "back-400",
        "declared-1200",
        "unknown-1200",
        "unknown-400",
        "whole-400",
    ];
    until_eq(|| net.log().sorted_names(), expected).await;
    quiet().await;
    assert_eq!(net.log().sorted_names(), expected);
    assert_eq!(stage.attr("img", "sizes").unwrap(), "1067px");
}
