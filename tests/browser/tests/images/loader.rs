use wasm_bindgen_futures::JsFuture;
use web_sys::{Headers, RequestInit, Response};

use super::*;

fn with_token(token: &'static str) -> Loader {
    Loader::new(move |request: LoaderRequest| async move {
        let (init, headers) = (RequestInit::new(), Headers::new().unwrap());
        headers
            .set("Authorization", &format!("Bearer {token}"))
            .unwrap();
        init.set_headers(&headers);
        init.set_signal(Some(&request.signal));
        let response = JsFuture::from(window().fetch_with_str_and_init(&request.url, &init)).await;
        let response: Response = response.map_err(|_| "no answer")?.unchecked_into();
        if !response.ok() {
            return Err("refused");
        }
        let blob = JsFuture::from(response.blob().unwrap())
            .await
            .map_err(|_| "no body")?;
        Ok(Fetched::Blob(blob.unchecked_into()))
    })
}

#[wasm_bindgen_test]
async fn a_loader_fetches_once_when_near_and_each_blob_is_revoked_once_after_use() {
    let (net, loads) = (Net::new(), Calls::<LoadEvent>::new());
    let url = |name: &str| net.asset(name).auth("key").url();
    let view = |name: &str| {
        html! { <>
            { spacer(FAR) }
            <LazyImg id="a" src={url(name)} alt="" loader={with_token("key")} on_load={loads.callback()} />
        </> }
    };
    let stage = Stage::mount(view("a")).await;
    quiet().await;
    assert_eq!(net.count("a"), 0);
    stage.scroll_into_view("#a");
    until_state(&stage, "a", "loaded").await;
    stage.render(view("a")).await;
    assert_eq!(loads.last().unwrap().url.unwrap(), url("a"));
    assert_eq!(
        (spy::blobs_made().len(), spy::blobs_revoked().len()),
        (1, 0)
    );
    stage.render(view("b")).await;
    until_eq(|| loads.len(), 2).await;
    stage.unmount().await;
    assert_eq!(net.log().names(), ["a", "b"]);
    assert_eq!(spy::blobs_revoked(), spy::blobs_made());
}

#[wasm_bindgen_test]
async fn unmounting_aborts_the_loaders_fetch() {
    let net = Net::new();
    let src = net.asset("a").auth("key").hold().url();
    let stage = Stage::mount(html! { <LazyImg {src} alt="" loader={with_token("key")} /> }).await;
    until_eq(|| net.log().open(), ["a"]).await;
    stage.unmount().await;
    until_eq(|| net.log().aborted(), ["a"]).await;
    assert!(spy::blobs_made().is_empty());
}

#[wasm_bindgen_test]
async fn a_loaders_error_names_its_cause() {
    let (net, errors) = (Net::new(), Calls::<yew_lazy::Error>::new());
    let src = net.asset("a").auth("key").url();
    let stage = Stage::mount(html! { <LazyImg id="a" {src} alt="" loader={with_token("wrong")} on_error={errors.callback()} /> }).await;
    until_state(&stage, "a", "error").await;
    assert!(errors.last().unwrap().message().contains("refused"));
}

#[wasm_bindgen_test]
async fn a_loader_that_keeps_the_url_keeps_the_source_set() {
    let net = Net::new();
    let loader =
        Loader::new(|request: LoaderRequest| async { Ok::<_, String>(Fetched::Url(request.url)) });
    let srcset = format!("{} 1x, {} 3x", net.url("one"), net.url("three"));
    let stage = Stage::mount(html! { <LazyImg id="a" {srcset} alt="" {loader} /> }).await;
    until_state(&stage, "a", "loaded").await;
    assert!(stage.attr("#a", "srcset").unwrap().contains("three"));
    assert_eq!(net.log().names(), ["one"]);
}
