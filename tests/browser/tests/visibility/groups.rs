//! A grouped element reports what it would have without its group, and costs nothing while far.

use browser_tests::prelude::*;
use yew_lazy::Error;

use crate::probe::*;

fn is_watched(probe: &Probe) -> bool {
    !spy::observers_of(&probe.element()).is_empty()
}

#[wasm_bindgen_test]
async fn a_member_is_watched_only_while_its_group_is_near() {
    let probe = Probe::default();
    let _stage = Stage::mount(page(
        5000,
        html! { <LazyGroup>{ probe.square(options()) }</LazyGroup> },
    ))
    .await;
    probe.until(ViewState::Out).await;
    assert!(!is_watched(&probe));
    scroll_to(4900);
    probe.until(ViewState::In).await;
    assert_eq!(probe.last().direction(), Some(ScrollDirection::Down));
    scroll_to(9000);
    probe.until(ViewState::Out).await;
    until("the watch to end", || !is_watched(&probe)).await;
    assert!(probe.view().edges().above);
    assert_eq!(probe.events.all(), ["enter", "leave"]);
    assert_eq!(probe.reports.len(), 3);
}

#[wasm_bindgen_test]
async fn grouped_and_ungrouped_twins_agree_through_jumps() {
    let kinds = [
        options(),
        options().threshold(0.5),
        options().margin(1500),
        options().margin("-30% 0"),
        options().margin("200% 0"),
    ];
    let column = || (0..120).map(|_| Probe::default()).collect::<Vec<_>>();
    let (plain, grouped) = (column(), column());
    let squares = |probes: &[Probe]| -> Html {
        (probes.iter().zip(kinds.iter().cycle()))
            .map(|(probe, kind)| probe.square(kind.clone()))
            .collect()
    };
    let _stage = Stage::mount(html! {
        <div style="display: flex">
            <div>{ squares(&plain) }</div>
            <div>
                for thirty in grouped.chunks(30) {
                    <LazyGroup margin={0}>
                        for five in thirty.chunks(5) { <LazyGroup margin={50}>{ squares(five) }</LazyGroup> }
                    </LazyGroup>
                }
            </div>
        </div>
    })
    .await;
    let story = |probe: &Probe| {
        (
            probe.last().state(),
            probe.last().fully_in_view(),
            probe.events.all(),
        )
    };
    for y in [0, 6020, 6650, 11000, 2990, 0] {
        scroll_to(y);
        // Every fifth row has the default options, so one of those is on every screen.
        let on_screen = (y as usize).div_ceil(500) * 5;
        plain[on_screen].until(ViewState::In).await;
        frames(2).await;
        let differing = || {
            (0..120)
                .filter(|&row| story(&plain[row]) != story(&grouped[row]))
                .collect::<Vec<_>>()
        };
        until_eq(differing, [0_usize; 0]).await;
    }
    until("far rows to rest", || !grouped[40..].iter().any(is_watched)).await;
}

#[wasm_bindgen_test]
async fn a_member_that_mounts_on_screen_is_never_out() {
    let (first, late) = (Probe::default(), Probe::default());
    let app = |y, more: Option<Html>| {
        page(
            y,
            html! { <LazyGroup>{ first.square(options()) }<div>{ more }</div></LazyGroup> },
        )
    };
    let stage = Stage::mount(app(5000, None)).await;
    first.until(ViewState::Out).await;
    stage.render(app(0, Some(late.square(options())))).await;
    late.until_straight_in().await;
}

#[wasm_bindgen_test]
async fn a_member_that_joins_a_far_group_hears_where_it_is() {
    let (first, late) = (Probe::default(), Probe::default());
    let app = |more: Option<Html>| {
        page(
            5000,
            html! { <LazyGroup>{ first.square(options()) }<div>{ more }</div></LazyGroup> },
        )
    };
    let stage = Stage::mount(app(None)).await;
    first.until(ViewState::Out).await;
    stage.render(app(Some(late.square(options())))).await;
    late.until(ViewState::Out).await;
    scroll_to(1000);
    assert_eq!(late.view().entry().unwrap().bounds().y, 5100.0);
    assert!(late.view().edges().below && !is_watched(&late));
}

#[wasm_bindgen_test]
async fn a_member_that_stays_when_its_group_leaves_is_still_in_view() {
    let (fixed, flowing) = (Probe::default(), Probe::default());
    let _stage = Stage::mount(page(
        0,
        html! {
            <LazyGroup>
                <div style="position: fixed">{ fixed.square(options()) }</div>
                { flowing.square(options()) }
            </LazyGroup>
        },
    ))
    .await;
    flowing.until_straight_in().await;
    scroll_to(6000);
    until("the group to leave", || !is_watched(&flowing)).await;
    frames(2).await;
    assert_eq!(fixed.events.all(), ["enter"]);
}

#[wasm_bindgen_test]
async fn a_group_whose_box_says_nothing_of_a_member_does_not_hide_it() {
    let [flat, portal, rooted] = [(); 3].map(|()| Probe::default());
    let (host, root) = (Stage::empty(), NodeRef::default());
    let _stage = Stage::mount(html! { <>
        <div style="position: absolute; top: 5000px">
            <LazyGroup><div style="position: absolute; top: -5000px">{ flat.square(options()) }</div></LazyGroup>
            <LazyGroup>
                { create_portal(portal.square(options()), host.host().into()) }
                <div ref={root.clone()}>{ rooted.square(options().root(root)) }</div>
            </LazyGroup>
        </div>
    </> })
    .await;
    for probe in [flat, portal, rooted] {
        probe.until_straight_in().await;
    }
}

#[wasm_bindgen_test]
async fn groups_work_inside_a_panel_that_is_the_root() {
    let (probe, root) = (Probe::default(), NodeRef::default());
    let group = html! { <LazyGroup>{ probe.square(options().root(&root)) }</LazyGroup> };
    let stage = Stage::mount(page(5000, html! {
        <div id="panel" ref={root} style="height: 200px; overflow: auto">{ page(2000, group) }</div>
    }))
    .await;
    probe.until(ViewState::Out).await;
    assert!(!is_watched(&probe));
    stage.get("#panel").set_scroll_top(1950);
    probe.until(ViewState::In).await;
}

#[wasm_bindgen_test]
async fn a_bad_margin_is_reported_and_members_still_work() {
    let (probe, errors) = (Probe::default(), Calls::<Error>::new());
    let group = html! { <LazyGroup margin="1vh" on_error={errors.callback()}>{ probe.square(options()) }</LazyGroup> };
    let _stage = Stage::mount(group).await;
    probe.until_straight_in().await;
    assert_eq!(errors.len(), 1);
    assert!(errors.all()[0].message().contains("1vh"));
}
