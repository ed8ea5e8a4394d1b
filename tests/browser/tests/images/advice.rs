//! What a debug build says of a picture. That of the largest paint needs a page of its own, in `tests/e2e`.

use super::*;

/// What is said of one picture, without the URL, which must lead it.
async fn advice_for(url: &str, html: Html) -> Vec<String> {
    let stage = Stage::mount(html).await;
    until("the load", || {
        stage.count("img:not([data-lazy=loaded])") == 0
    })
    .await;
    frames(3).await;
    let lead = format!("yew-lazy: {url} ");
    let texts = spy::advice()
        .into_iter()
        .filter(|text| !text.contains("largest paint"));
    texts
        .map(|text| {
            text.strip_prefix(&lead)
                .unwrap_or_else(|| panic!("{text}"))
                .to_owned()
        })
        .collect()
}

#[wasm_bindgen_test]
async fn a_wrong_shape_is_told_once_with_both_sizes() {
    let url = Net::new().url("a");
    let one = html! { <LazyImg src={url.clone()} alt="" width={200} height={200} /> };
    let expected = "is declared as 200 by 200, but the file is 400 by 300 pixels, so it is stretched. \
        Give the file's width and height, or crop it with fit={Fit::Cover}.";
    assert_eq!(
        advice_for(&url, html! { <>{ one.clone() }{ one.clone() }</> }).await,
        [expected]
    );
    assert_eq!(advice_for(&url, one).await, [""; 0]);
}

#[wasm_bindgen_test]
async fn a_wrong_shape_is_told_under_a_reset_and_for_a_ratio() {
    let net = Net::new();
    let html = html! { <LazyImg src={net.url("a")} alt="" width={200} height={200} style="height: auto" /> };
    let said = advice_for(&net.url("a"), html).await;
    assert!(
        matches!(&said[..], [text] if text.contains("so its box changes as it loads")),
        "{said:?}"
    );
    let html =
        html! { <div style="width: 300px"><LazyImg src={net.url("b")} alt="" ratio={2.5} /></div> };
    let said = advice_for(&net.url("b"), html).await;
    assert!(
        matches!(&said[..], [text] if text.starts_with("is declared with a ratio of 2.50")),
        "{said:?}"
    );
}

#[wasm_bindgen_test]
async fn a_file_far_larger_than_its_box_is_told_with_its_real_size() {
    let net = Net::new();
    let expected = "is 1600 by 1200 pixels, but its box of 100 by 75 needs only 100 across. \
        Offer smaller files in `srcset` with sizes=\"auto\", or make them with yew-lazy-images.";
    let [plain, listed] = ["a", "b"].map(|name| net.asset(name).size(1600, 1200).url());
    let html = html! { <LazyImg src={plain.clone()} alt="" width={100} height={75} /> };
    assert_eq!(advice_for(&plain, html).await, [expected]);
    let html = html! { <LazyImg srcset={format!("{listed} 1600w")} sizes="100px" alt="" width={100} height={75} /> };
    assert_eq!(advice_for(&listed, html).await, [expected]);
}

#[wasm_bindgen_test]
async fn a_picture_with_no_reserved_box_is_told_its_size() {
    let url = Net::new().url("a");
    let expected = "has no reserved box, and went from 300 by 150 to 400 by 300 as it loaded. \
        Give it width={400} height={300}, or a `ratio`.";
    assert_eq!(
        advice_for(&url, html! { <LazyImg src={url.clone()} alt="" /> }).await,
        [expected]
    );
}

#[wasm_bindgen_test]
async fn raw_html_gets_advice_too() {
    let url = Net::new().url("a");
    let html = html! { <LazyContainer html={format!("<img src=\"{url}\" alt=\"\">")} /> };
    let said = advice_for(&url, html).await;
    assert!(
        matches!(&said[..], [text] if text.starts_with("has no reserved box")),
        "{said:?}"
    );
}

#[wasm_bindgen_test]
async fn a_sound_picture_gets_none() {
    let net = Net::new();
    let html = html! { <div style="width: 300px">
        <LazyImg src={net.url("half")} alt="" width={200} height={150} />
        <LazyImg src={net.url("rounded")} alt="" width={33} height={25} />
        <LazyImg src={net.url("cropped")} alt="" width={200} height={200} fit={Fit::Cover} />
        <LazyImg src={net.url("cropped-by-css")} alt="" width={200} height={200} style="object-fit: cover" />
        <LazyImg src={net.url("sized-by-css")} alt="" style="width: 200px; height: 150px" />
        <LazyImg src={net.url("shaped-by-css")} alt="" style="width: 200px; aspect-ratio: 4/3" />
        <LazyImg src={net.asset("panorama").size(2000, 100).url()} alt="" width={100} height={100} fit={Fit::Cover} />
        <LazyImg src={net.asset("icon.svg").size(2000, 2000).svg().url()} alt="" width={20} height={10} />
        <LazyImg src={net.url("skeleton")} alt="" width={200} height={150} placeholder={html! { <b>{ "…" }</b> }} />
        <div hidden=true><LazyImg src={net.url("hidden")} alt="" trigger={Trigger::Eager} /></div>
    </div> };
    let html = html! { <LazyProvider trigger={Trigger::Eager}>{ html }</LazyProvider> };
    assert_eq!(advice_for("", html).await, [""; 0]);
}
