use yew_lazy::testing::FakeClock;

use super::*;

fn quickly(retry: Retry) -> Retry {
    retry.backoff(Duration::ZERO)
}

#[wasm_bindgen_test]
async fn a_count_recovers_from_passing_faults_and_stops_at_a_lasting_one() {
    let net = Net::new();
    let stage = Stage::mount(html! {
        <LazyProvider retry={quickly(Retry::times(2))}>
            { picture("passing", net.asset("passing").fail_first(2).url()) }
            { picture("lasting", net.asset("lasting").status(404).url()) }
        </LazyProvider>
    })
    .await;
    until_state(&stage, "passing", "loaded").await;
    until_state(&stage, "lasting", "error").await;
    dispatch(&window(), "online");
    quiet().await;
    assert_eq!((net.count("passing"), net.count("lasting")), (3, 3));
}

#[wasm_bindgen_test]
async fn each_attempt_at_a_source_set_is_one_request_for_the_same_file() {
    let net = Net::new();
    let failing = |name: &str| net.asset(name).status(404).url();
    let widths = |name: &str| {
        format!(
            "{} 400w, {} 800w",
            failing(name),
            failing(&format!("{name}-large"))
        )
    };
    let source = Source::new(failing("source"));
    let stage = Stage::mount(html! {
        <LazyProvider retry={Retry::times(3).backoff(Duration::from_millis(100))} placeholder={Placeholder::color("red")}>
            <LazyImg id="alone" alt="" width={40} height={40} srcset={widths("alone")} sizes="auto" />
            <LazyImg id="beside" alt="" width={40} height={40} srcset={widths("beside")} sizes="40px"
                src={net.url("unused")} />
            <LazyImg id="source" alt="" width={40} height={40} sources={vec![source]} src={net.url("unused")} />
        </LazyProvider>
    })
    .await;
    let names = ["alone", "beside", "source"];
    for name in names {
        until_state(&stage, name, "error").await;
    }
    quiet().await;
    assert_eq!(names.map(|name| net.count(name)), [4; 3]);
    let others = ["alone-large", "beside-large", "unused"];
    assert_eq!(others.map(|name| net.count(name)), [0; 3]);
}

#[wasm_bindgen_test]
async fn without_end_goes_on_until_it_works() {
    let net = Net::new();
    let src = net.asset("a").fail_first(7).url();
    let stage =
        Stage::mount(html! { <LazyImg id="a" {src} alt="" retry={quickly(Retry::forever())} /> })
            .await;
    until_state(&stage, "a", "loaded").await;
    assert_eq!(net.count("a"), 8);
}

#[wasm_bindgen_test]
async fn a_function_can_move_to_a_mirror() {
    let (net, failures) = (Net::new(), Calls::new());
    let (src, mirror, heard) = (
        net.asset("a").status(500).url(),
        net.url("mirror"),
        failures.clone(),
    );
    let retry = Retry::from_fn(move |failure| {
        heard.push((failure.url.to_string(), failure.count));
        Some(RetryPlan::new().url(mirror.clone()).after(Duration::ZERO))
    });
    let stage = Stage::mount(html! { <LazyImg id="a" src={src.clone()} alt="" {retry} /> }).await;
    until_state(&stage, "a", "loaded").await;
    assert_eq!(net.log().names(), ["a", "mirror"]);
    assert_eq!(failures.all(), [(src, 1)]);
}

#[wasm_bindgen_test]
async fn the_pause_between_attempts_doubles() {
    let (net, clock, (events, on_event)) = (Net::new(), FakeClock::install(), kinds());
    let count = |kind| events.all().iter().filter(|heard| **heard == kind).count();
    let retry = Retry::times(2).backoff(Duration::from_secs(10));
    let src = net.asset("a").status(404).url();
    let _stage = Stage::mount(html! { <LazyImg {src} alt="" {retry} {on_event} /> }).await;
    for (failures, pause) in [(1, 10), (2, 20)] {
        until_eq(|| count(LoadEventKind::Retry), failures).await;
        clock.advance(Duration::from_secs(pause - 1));
        frames(3).await;
        assert_eq!(count(LoadEventKind::Start), failures);
        clock.advance(Duration::from_secs(1));
        until_eq(|| net.count("a"), failures + 1).await;
    }
}

#[wasm_bindgen_test]
async fn a_time_out_aborts_the_request_and_counts_as_a_failure() {
    let (net, clock, errors) = (
        Net::new(),
        FakeClock::install(),
        Calls::<yew_lazy::Error>::new(),
    );
    let stage = Stage::mount(html! {
        <LazyImg id="a" src={net.asset("a").hold().url()} alt="" timeout={Duration::from_secs(5)} on_error={errors.callback()} />
    })
    .await;
    until_eq(|| net.log().open(), ["a"]).await;
    clock.advance(Duration::from_secs(5));
    until_state(&stage, "a", "error").await;
    assert_eq!(errors.last().unwrap().kind(), yew_lazy::ErrorKind::Timeout);
    net.until_picture_aborted("a").await;
}

#[wasm_bindgen_test]
async fn what_failed_offline_loads_when_the_network_returns() {
    let net = Net::new();
    let offline = Patch::set("navigator.onLine", "false");
    let stage = Stage::mount(picture("a", net.asset("a").fail_until_released().url())).await;
    until_state(&stage, "a", "error").await;
    net.release_all();
    drop(offline);
    dispatch(&window(), "online");
    until_state(&stage, "a", "loaded").await;
}
