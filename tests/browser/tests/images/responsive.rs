//! The `image` and `layout` props.

use super::*;

/// A photo of 3 by 2. The server answers every width with the same file.
fn photo(asset: Asset) -> &'static ImageAsset {
    let url = asset.size(1200, 800).url().leak();
    let (folder, stem) = url.split_at(url.rfind('/').unwrap() + 1);
    let widths = &[160, 320, 640, 1200];
    Box::leak(Box::new(
        ImageAsset::new(folder, stem, 1200, 800).with_files(widths, &["webp", "jpg"]),
    ))
}

fn size(stage: &Stage, selector: &str) -> (f64, f64) {
    let rect = stage.rect(selector);
    (rect.width().round(), rect.height().round())
}

#[wasm_bindgen_test]
async fn each_layout_keeps_its_box_and_fetches_one_file_that_fits() {
    let net = Net::new();
    type View = fn(&'static ImageAsset) -> Html;
    #[rustfmt::skip]
    let cases: [(View, (f64, f64), u32); 12] = [
        (|image| html! { <LazyImg {image} alt="" /> }, (300.0, 200.0), 320),
        (|image| html! { <LazyImg {image} alt="" width={150} /> }, (150.0, 100.0), 160),
        (|image| html! { <LazyImg {image} alt="" height={100} /> }, (150.0, 100.0), 160),
        (|image| html! { <LazyImg {image} alt="" width={150} height={150} /> }, (150.0, 150.0), 320),
        (|image| html! { <LazyImg {image} alt="" ratio={0.75} /> }, (300.0, 400.0), 640),
        (|image| html! { <LazyImg {image} alt="" ratio={0.75} fit={Fit::Contain} /> }, (300.0, 400.0), 320),
        (|image| html! { <LazyImg {image} alt="" layout={ImageLayout::fixed(150)} height={200} /> }, (150.0, 200.0), 320),
        (|image| html! { <LazyImg {image} alt="" layout={ImageLayout::constrained(600)} /> }, (300.0, 200.0), 320),
        (|image| html! { <LazyImg {image} alt="" layout={ImageLayout::full_width()} width={30} height={10} /> }, (300.0, 100.0), 320),
        (|image| html! { <LazyImg {image} alt="" layout={ImageLayout::full_width()} height={400} /> }, (300.0, 400.0), 640),
        (|image| html! { <LazyImg {image} alt="" fill={Fill::Parent} /> }, (300.0, 420.0), 640),
        (|image| html! { <LazyImg {image} alt="" class="thumb" /> }, (90.0, 60.0), 160),
    ];
    for (place, reset) in ["", "img { max-width: 100%; height: auto; display: block }"]
        .into_iter()
        .enumerate()
    {
        for (index, (view, expected, file)) in cases.into_iter().enumerate() {
            let name = format!("{place}-{index}");
            let stage = Stage::mount(html! { <>
                <style>{ reset }{ ".thumb { width: 90px }" }</style>
                <div style="width: 300px; height: 420px">{ view(photo(net.asset(&name).hold())) }</div>
            </> })
            .await;
            let file = format!("{name}-{file}.webp");
            assert_eq!(size(&stage, "img"), expected, "{name} before");
            until_eq(|| net.log().open(), [file.as_str()]).await;
            assert_eq!(size(&stage, "img"), expected, "{name} meanwhile");
            net.release(&file);
            stage.until_attr("img", "data-lazy", "loaded").await;
            frames(2).await;
            assert_eq!(size(&stage, "img"), expected, "{name} after");
        }
    }
    assert_eq!(net.log().names().len(), 2 * cases.len());
    assert_eq!(spy::advice(), [""; 0]);
}

#[wasm_bindgen_test]
async fn a_fixed_picture_does_not_shrink() {
    let image = photo(Net::new().asset("a"));
    let layout = ImageLayout::fixed(600);
    let stage =
        Stage::mount(html! { <div style="width: 300px"><LazyImg {image} {layout} alt="" /></div> })
            .await;
    assert_eq!(size(&stage, "img"), (600.0, 400.0));
}

#[wasm_bindgen_test]
async fn the_image_is_the_item_of_a_grid() {
    let net = Net::new();
    let [wide, next] = ["wide", "next"].map(|name| photo(net.asset(name)));
    let stage = Stage::mount(html! {
        <div style="display: grid; grid-template-columns: repeat(3, 150px); align-items: start">
            <LazyImg id="wide" image={wide} alt="" style="grid-column: span 2" />
            <LazyImg id="next" image={next} alt="" />
        </div>
    })
    .await;
    stage.until_count("[data-lazy=loaded]", 2).await;
    assert_eq!(size(&stage, "#wide"), (300.0, 200.0));
    assert_eq!(size(&stage, "#next"), (150.0, 100.0));
    assert_eq!(
        stage.rect("#next").left() - stage.rect("#wide").left(),
        300.0
    );
}

/// Firefox does so itself, when it collects a removed `<picture>`.
#[wasm_bindgen_test]
async fn an_unmounted_picture_that_is_taken_apart_fetches_no_other_format() {
    let net = Net::new();
    let stage =
        Stage::mount(html! { <LazyImg id="a" image={photo(net.asset("a"))} width={150} alt="" /> })
            .await;
    until_state(&stage, "a", "loaded").await;
    let source = stage.get("source");
    stage.unmount().await;
    source.remove();
    quiet().await;
    assert_eq!(net.log().names(), ["a-160.webp"]);
}

#[wasm_bindgen_test]
async fn a_far_image_waits_and_another_photo_takes_its_place() {
    let net = Net::new();
    let view = |name: &str| html! { <>{ spacer(FAR) }<LazyImg id="a" image={photo(net.asset(name))} width={150} alt="" /></> };
    let stage = Stage::mount(view("one")).await;
    quiet().await;
    assert_eq!(net.log().names(), [""; 0]);
    stage.scroll_into_view("#a");
    until_state(&stage, "a", "loaded").await;
    stage.render(view("two")).await;
    until_eq(|| net.log().names(), ["one-160.webp", "two-160.webp"]).await;
}

#[wasm_bindgen_test]
async fn a_bad_size_is_reported_and_the_photo_shows() {
    let (net, errors) = (Net::new(), Calls::<yew_lazy::Error>::new());
    let stage = Stage::mount(html! {
        <div style="width: 300px">
            <LazyImg id="a" image={photo(net.asset("a"))} layout={ImageLayout::fixed(0)} height={0} ratio={f64::NAN}
                alt="" on_error={errors.callback()} />
        </div>
    })
    .await;
    until_state(&stage, "a", "loaded").await;
    assert_eq!(size(&stage, "#a"), (300.0, 200.0));
    let messages: Vec<String> = errors.all().iter().map(|error| error.to_string()).collect();
    assert_eq!(messages.len(), 3, "{messages:?}");
    for (message, start) in messages
        .iter()
        .zip(["`height`", "`ratio`", "the layout's width"])
    {
        assert!(message.starts_with(start), "{message}");
    }
}

#[wasm_bindgen_test]
async fn a_relative_folder_keeps_its_meaning_on_a_nested_route() {
    const HERON: &ImageAsset =
        &ImageAsset::new("./images/", "heron", 3, 2).with_files(&[], &["jpg"]);
    let home = window().location().href().unwrap();
    eval("history.pushState(null, '', '/birds/waders/heron')");
    let nested = HERON.src();
    eval("document.head.insertAdjacentHTML('afterbegin', '<base href=/shop/>')");
    let with_base = HERON.src();
    eval(&format!(
        "document.querySelector('base').remove(); history.replaceState(null, '', {home:?})"
    ));
    assert_eq!(nested, "/images/heron.jpg");
    assert_eq!(with_base, "./images/heron.jpg");
}
