//! Batches by size and time, and what becomes of them when the page goes.

use browser_tests::prelude::*;
use yew_lazy::testing::FakeClock;

use crate::support::*;

/// A provider that batches up to four exposures for five seconds, on a fake clock.
struct Shop {
    clock: FakeClock,
    stage: Stage,
    heard: Heard,
    scope: Calls<UseExposureScopeHandle>,
    batches: Calls<String>,
}

impl Shop {
    fn new() -> Self {
        Self {
            clock: FakeClock::install(),
            stage: Stage::empty(),
            heard: Heard::default(),
            scope: Calls::new(),
            batches: Calls::new(),
        }
    }

    /// Adds items, one letter each, until all of `letters` have been exposed in that order.
    async fn expose(&self, letters: &str) {
        for count in self.heard.events.len() + 1..=letters.len() {
            let on_batch = self.batches.map(|events: Vec<ExposureEvent>| {
                events
                    .iter()
                    .filter_map(|event| event.key.as_deref())
                    .collect()
            });
            let items = letters[..count].chars().map(String::from).map(|letter| html! {
                <Exposure key={letter.clone()} style="height: 9px" exposure_key={letter.clone()} />
            });
            let exposure = ExposureOptions::new()
                .repeat(true)
                .on_expose(self.heard.note('+'));
            let view = html! {
                <LazyProvider {exposure} exposure_batch={ExposureBatch::new(on_batch).size(4)}>
                    <LazyProvider><Grab calls={self.scope.clone()} /><div>{ for items }</div></LazyProvider>
                </LazyProvider>
            };
            self.stage.render(view).await;
            until_eq(|| self.heard.events.len(), count).await;
        }
    }
}

#[wasm_bindgen_test]
async fn a_batch_goes_out_when_it_is_full() {
    let shop = Shop::new();
    shop.expose("abc").await;
    assert_eq!(shop.batches.all(), NOTHING);
    shop.expose("abcdefghi").await;
    assert_eq!(shop.batches.all(), ["abcd", "efgh"]);
}

#[wasm_bindgen_test]
async fn a_batch_goes_out_when_its_first_exposure_has_waited() {
    let shop = Shop::new();
    shop.expose("a").await;
    shop.clock.advance(ms(3000));
    shop.expose("ab").await;
    shop.clock.advance(ms(1999));
    assert_eq!(shop.batches.all(), NOTHING);
    shop.clock.advance(ms(1));
    assert_eq!(shop.batches.all(), ["ab"]);
    shop.clock.advance(ms(60_000));
    assert_eq!(shop.batches.all(), ["ab"]);
}

#[wasm_bindgen_test]
async fn leaving_the_page_delivers_three_batched_exposures_once() {
    let shop = Shop::new();
    shop.expose("abc").await;
    dispatch(&window(), "pagehide");
    assert_eq!(shop.batches.all(), ["abc"]);
    let _hidden = Patch::hide_tab();
    shop.clock.advance(ms(60_000));
    shop.stage.unmount().await;
    assert_eq!(shop.batches.all(), ["abc"]);
}

#[wasm_bindgen_test]
async fn hiding_the_tab_delivers_the_batch_at_once() {
    let shop = Shop::new();
    shop.expose("ab").await;
    let hidden = Patch::hide_tab();
    assert_eq!(shop.batches.all(), ["ab"]);
    drop(hidden);
    shop.expose("abc").await;
    let _hidden = Patch::hide_tab();
    assert_eq!(shop.batches.all(), ["ab", "c"]);
}

#[wasm_bindgen_test]
async fn unmounting_the_provider_delivers_the_batch() {
    let shop = Shop::new();
    shop.expose("ab").await;
    shop.stage.unmount().await;
    assert_eq!(shop.batches.all(), ["ab"]);
}

#[wasm_bindgen_test]
async fn a_flush_delivers_what_waits_and_never_an_empty_batch() {
    let shop = Shop::new();
    shop.expose("ab").await;
    let scope = shop.scope.last().unwrap();
    scope.flush();
    scope.flush();
    assert_eq!(shop.batches.all(), ["ab"]);
}

#[wasm_bindgen_test]
async fn only_the_nearest_batch_gets_an_exposure_and_size_zero_means_one() {
    let (stage, outer, inner) = (Stage::empty(), Calls::new(), Calls::new());
    let batch = |calls: &Calls<usize>| ExposureBatch::new(calls.map(|events: Vec<_>| events.len()));
    stage.render(html! {
        <LazyProvider exposure_batch={batch(&outer).size(1)}>
            <LazyProvider exposure_batch={batch(&inner).size(0)}>{ slot(ExposureOptions::new()) }</LazyProvider>
        </LazyProvider>
    })
    .await;
    until_eq(|| inner.all(), [1]).await;
    stage.unmount().await;
    assert!(outer.is_empty());
    assert!(spy::warned("batch of size 0"));
}
