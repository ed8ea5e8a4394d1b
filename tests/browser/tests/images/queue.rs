use yew_lazy::testing::FakeClock;

use super::*;

#[wasm_bindgen_test]
async fn leaving_aborts_without_an_error_and_returning_loads() {
    let (net, (events, on_event)) = (Net::new(), kinds());
    let stage = Stage::mount(html! { <>
        <LazyImg id="a" src={net.asset("a").hold().url()} alt="" width={40} height={30} {on_event} />
        { spacer(2 * FAR) }
    </> })
    .await;
    until_eq(|| net.log().open(), ["a"]).await;
    scroll_to(FAR);
    net.until_picture_aborted("a").await;
    until_state(&stage, "a", "idle").await;
    net.release_all();
    scroll_to(0);
    until_state(&stage, "a", "loaded").await;
    assert!(events.all().contains(&LoadEventKind::Cancel));
    assert!(!events.all().contains(&LoadEventKind::Error));
}

#[wasm_bindgen_test]
async fn a_forced_load_and_one_that_opts_out_are_never_cancelled() {
    let (net, (events, on_event)) = (Net::new(), kinds());
    let (stage, lazy) = controlled(html! { <>
        { picture("forced", net.asset("forced").hold().url()) }
        <LazyImg src={net.asset("kept").hold().url()} alt="" width={40} height={30} cancel=false {on_event} />
        { spacer(2 * FAR) }
    </> })
    .await;
    until_eq(|| net.log().open(), ["forced", "kept"]).await;
    lazy.load(LoadTarget::Id("forced".into()));
    scroll_to(FAR);
    until_eq(|| events.last(), Some(LoadEventKind::Leave)).await;
    net.release_all();
    stage.until_count("[data-lazy=loaded]", 2).await;
    assert_eq!((net.log().hits.len(), lazy.progress().cancelled), (2, 0));
}

#[wasm_bindgen_test]
async fn an_abort_fetches_none_of_the_sources_that_were_next_in_line() {
    let net = Net::new();
    let source = |name: &str, width| Source::new(net.asset(name).hold().url()).min_width(width);
    let sources = vec![source("wide", 200), source("narrow", 100)];
    let stage = Stage::mount(html! { <>
        <LazyImg id="a" src={net.url("plain")} {sources} alt="" width={40} height={30} />{ spacer(FAR) }
    </> })
    .await;
    until_eq(|| net.log().open(), ["wide"]).await;
    scroll_to(FAR);
    until_state(&stage, "a", "idle").await;
    quiet().await;
    assert_eq!(net.log().names(), ["wide"]);
}

#[wasm_bindgen_test]
async fn a_picture_with_no_size_is_aborted_at_most_once() {
    let (net, (events, on_event)) = (Net::new(), kinds());
    let crossings = || {
        events
            .all()
            .iter()
            .filter(|kind| matches!(kind, LoadEventKind::Enter | LoadEventKind::Leave))
            .count()
    };
    let _stage = Stage::mount(html! { <>
        <LazyImg src={net.asset("a").stall().url()} alt="" margin={0} {on_event} />
        { spacer(2 * FAR) }
    </> })
    .await;
    for round in 0..4 {
        scroll_to(0);
        until_eq(crossings, 2 * round + 1).await;
        until_eq(|| net.log().open(), ["a"]).await;
        scroll_to(FAR);
        until_eq(crossings, 2 * round + 2).await;
        if round == 0 {
            net.until_picture_aborted("a").await;
        }
    }
    quiet().await;
    let mut cancels = events.all();
    cancels.retain(|kind| *kind == LoadEventKind::Cancel);
    assert_eq!(cancels.len(), 1);
    // WebKit takes up the request that it never closed.
    assert_eq!(net.count("a"), if is_webkit() { 1 } else { 2 });
}

#[wasm_bindgen_test]
async fn unmounting_closes_the_connection_and_spares_another_user_of_the_url() {
    let (net, errors) = (Net::new(), Calls::<yew_lazy::Error>::new());
    let (alone, shared) = (
        net.asset("alone").stall().url(),
        net.asset("shared").stall().url(),
    );
    let view = |all: bool| {
        html! {
            <LazyProvider on_error={errors.callback()}>
                { picture("stays", shared.clone()) }
                if all { { picture("goes", shared.clone()) }{ picture("alone", alone.clone()) } }
            </LazyProvider>
        }
    };
    let stage = Stage::mount(view(true)).await;
    stage.until_count("[data-lazy=loading]", 3).await;
    until_eq(|| net.count("alone"), 1).await;
    stage.render(view(false)).await;
    if is_webkit() {
        net.until_picture_aborted("alone").await;
    } else {
        // Whether the two users of `shared` have one request or two is up to the browser.
        until("the abort", || {
            net.log().aborted().contains(&"alone".to_owned())
        })
        .await;
    }
    net.release_all();
    until_state(&stage, "stays", "loaded").await;
    assert_eq!(errors.all(), []);
}

#[wasm_bindgen_test]
async fn a_limit_of_one_goes_top_to_bottom_with_priority_first() {
    let net = Net::new();
    let stage = Stage::mount(html! {
        <LazyProvider concurrency={1}>
            for n in 0..5 {
                <LazyImg src={net.asset(&format!("p{n}")).hold().url()} alt="" width={40} height={30} style="display: block"
                    trigger={if n == 3 { Trigger::Priority } else { Trigger::Near }} />
            }
        </LazyProvider>
    })
    .await;
    until_eq(|| net.log().open(), ["p3"]).await;
    net.release_all();
    stage.until_count("[data-lazy=loaded]", 5).await;
    assert_eq!(net.log().names(), ["p3", "p0", "p1", "p2", "p4"]);
}

#[wasm_bindgen_test]
async fn a_limit_holds_when_one_start_reloads_the_next() {
    let (net, slot) = (Net::new(), Calls::<LazyController>::new());
    let held = |name: &str| net.asset(name).hold().url();
    let lazy = slot.clone();
    let on_event = move |event: LoadEvent| {
        if event.kind == LoadEventKind::Start {
            lazy.last().unwrap().reload(LoadTarget::Id("b".into()));
        }
    };
    let stage = Stage::mount(html! {
        <LazyProvider concurrency={2}>
            <Grab {slot} />
            <LazyImg src={held("a")} alt="" width={40} height={30} {on_event} />
            { picture("b", held("b")) }{ picture("c", held("c")) }
        </LazyProvider>
    })
    .await;
    until("two requests", || net.log().open().len() >= 2).await;
    quiet().await;
    assert_eq!(stage.count("[data-lazy=loading]"), 2);
    net.release_all();
    stage.until_count("[data-lazy=loaded]", 3).await;
}

#[wasm_bindgen_test]
async fn copies_a_hung_response_and_an_unmounted_item_do_not_block_the_rest() {
    let (net, slot) = (Net::new(), Calls::new());
    let view = |dropped: bool, hung: bool| {
        html! {
            <LazyProvider concurrency={2}>
                <Grab slot={slot.clone()} />
                <p>if hung { { picture("hung", net.asset("hung").hold().url()) } }</p>
                <p>if dropped { { picture("dropped", net.asset("dropped").hold().url()) } }</p>
                <p>for n in 0..30 { { picture(&format!("copy{n}"), net.url("copy")) } }</p>
            </LazyProvider>
        }
    };
    let stage = Stage::mount(view(true, true)).await;
    until_eq(|| net.log().open(), ["dropped", "hung"]).await;
    stage.render(view(false, true)).await;
    stage.until_count("[data-lazy=loaded]", 30).await;
    stage.render(view(false, false)).await;
    let progress = slot.last().unwrap().progress();
    assert_eq!(
        (progress.loading, progress.idle, progress.loaded),
        (0, 0, 30)
    );
}

#[wasm_bindgen_test]
async fn a_sweep_requests_no_row_that_it_passes_and_keeps_to_the_limit() {
    let (net, clock, slot) = (Net::new(), FakeClock::install(), Calls::new());
    let entered = Calls::<Option<String>>::new();
    let on_event = entered.map(|event: LoadEvent| {
        event
            .element
            .filter(|_| event.kind == LoadEventKind::Enter)
            .map(|element| element.id())
    });
    let stage = Stage::mount(html! {
        <LazyProvider concurrency={4} delay={Duration::from_millis(150)} {on_event}>
            <Grab slot={slot.clone()} />
            for n in 0..300 {
                <LazyImg id={format!("p{n}")} src={net.asset(&format!("p{n}")).hold().url()} alt="" width={40} height={100} style="display: block" />
            }
        </LazyProvider>
    })
    .await;
    for row in (0..=280).step_by(20) {
        scroll_to(row * 100);
        until("the row to enter", || {
            entered.all().contains(&Some(format!("p{}", row + 1)))
        })
        .await;
        clock.advance(Duration::from_millis(100));
    }
    // The clock also has to run for the scheduler to see that the scroll has ended.
    until("four requests", || {
        clock.advance(Duration::from_millis(100));
        net.log().open().len() == 4
    })
    .await;
    net.release_all();
    until("the screen to load", || {
        assert!(slot.last().unwrap().progress().loading <= 4);
        clock.advance(Duration::from_millis(100));
        stage.attr("#p286", "data-lazy").unwrap() == "loaded"
    })
    .await;
    let log = net.log();
    assert!(
        log.names()
            .iter()
            .all(|name| name[1..].parse::<u32>().unwrap() >= 279),
        "{:?}",
        log.names()
    );
    assert_eq!(log.peak, 4);
}

#[wasm_bindgen_test]
async fn mounting_and_dropping_in_every_state_leaves_nothing_behind() {
    let (net, stage) = (Net::new(), Stage::mount(Html::default()).await);
    let baseline = spy::baseline().await;
    let long = Duration::from_secs(600);
    for round in 0..20 {
        // A picture that has loaded before would show at once, far or near.
        let urls = [
            net.url(&format!("good-{round}")),
            net.asset("bad").status(404).url(),
            net.asset("hung").hold().url(),
        ];
        stage.render(html! {
            for n in 0..500 {
                if n == 12 { { spacer(FAR) } }
                <LazyImg src={urls[n % 3].clone()} alt="" width={40} height={30} timeout={long} deadline={long}
                    retry={(n % 2 == 0).then(|| Retry::forever().backoff(long))} reveal={Reveal::Fade(long)} />
            }
        })
        .await;
        if round % 2 == 0 {
            stage.until_count("[data-lazy=loaded]", 4).await;
            stage.until_count("[data-lazy=error]", 2).await;
            assert!(spy::live().targets > baseline.targets && spy::live().timers > 0);
        }
        stage.render(Html::default()).await;
    }
    until_eq(spy::live, baseline).await;
}

#[derive(Properties, PartialEq)]
struct MeddlerProps {
    src: String,
    at: LoadEventKind,
}

/// At one kind of event it works the controller and unmounts its own picture.
#[component]
fn Meddler(props: &MeddlerProps) -> Html {
    let (shown, lazy, at) = (use_state(|| true), use_lazy(), props.at);
    let (setter, once) = (shown.setter(), use_mut_ref(|| true));
    let on_event = move |event: LoadEvent| {
        if event.kind == at && once.replace(false) {
            lazy.pause();
            lazy.reload(LoadTarget::All);
            lazy.resume();
            lazy.shut_down();
            setter.set(false);
        }
    };
    html! { <p>if *shown { <LazyImg src={props.src.clone()} alt="" {on_event} /> }</p> }
}

#[wasm_bindgen_test]
async fn a_callback_may_call_the_controller_and_unmount_its_own_component() {
    use LoadEventKind::{Enter, Error, Loaded, Shown, Start};
    let (net, baseline) = (Net::new(), spy::baseline().await);
    for at in [Enter, Start, Loaded, Shown, Error] {
        let src = if at == Error {
            net.asset("bad").status(404).url()
        } else {
            net.url("good")
        };
        let (stage, _) = controlled(html! { <Meddler {src} {at} /> }).await;
        stage.until_count("img", 0).await;
        quiet().await;
    }
    until_eq(spy::live, baseline).await;
}
