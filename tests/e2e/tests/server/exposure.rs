//! Exposures when the tab really hides, or the reader really leaves.

use std::thread::sleep;
use std::time::Duration;

use e2e::{Page, until, until_eq};

use crate::fixture::{noted, open, site, visit};

/// That of the `dwell` fixture.
const DWELL: Duration = Duration::from_secs(2);

/// Tells the server when the page comes and goes, and notes when it is back. It runs before the
/// library.
const WITNESS: &str = "
    addEventListener('pageshow', () => navigator.sendBeacon('/shown'));
    document.addEventListener('visibilitychange', () => {
        if (document.hidden) {
            window.exposedEarly ??= window.notes?.some((note) => note.startsWith('exposed'));
            navigator.sendBeacon('/away', String(window.exposedEarly));
        } else {
            window.backAt = performance.now();
        }
    }, true);";

/// `go_away` must run its argument while the reader is gone, and then bring them back.
fn assert_dwell_starts_again(go_away: impl Fn(&Page, &dyn Fn())) {
    let page = Page::new(site());
    page.before_load(WITNESS);
    // A busy machine can take a whole dwell to leave. Such a visit shows nothing, and is repeated.
    until("a visit that ends within the dwell", || {
        visit(&page, "dwell");
        page.frames(10);
        page.run("window.thisVisit = true");
        let departures = page.log().count("/away");
        go_away(&page, &|| {
            until("the page to go", || page.log().count("/away") > departures);
            sleep(DWELL + DWELL / 4);
        });
        page.wait_for("!document.hidden");
        page.get("window.thisVisit === true && window.exposedEarly === false")
    });

    let exposures = "notes.filter((note) => note.startsWith('exposed'))";
    page.wait_eq(&format!("{exposures}.length"), 1);
    let waited: f64 = page.get(&format!("{exposures}[0].split(' ')[1] - backAt"));
    // Browsers round their clocks.
    assert!(waited > DWELL.as_secs_f64() * 1000.0 - 5.0, "{waited} ms");
}

#[test]
fn a_hidden_tab_starts_the_dwell_again() {
    assert_dwell_starts_again(|page, meanwhile| page.while_hidden(meanwhile));
}

#[test]
fn time_on_another_page_is_no_dwell() {
    assert_dwell_starts_again(|page, meanwhile| {
        page.goto("/blank.svg");
        meanwhile();
        // WebKit may never answer a script that is sent while it restores a cached page, and
        // `Page::back` polls with scripts. So ask the server instead.
        let arrivals = page.log().count("/shown");
        page.run("setTimeout(() => history.back());");
        until("the page to return", || {
            page.log().count("/shown") > arrivals
        });
    });
}

fn open_with_three_batched() -> Page {
    let page = open("batch");
    page.wait_eq(&noted("exposed"), 3);
    // Added after the library's listeners, so these are sent after any batch.
    page.run(
        "addEventListener('pagehide', () => navigator.sendBeacon('/gone'));
        addEventListener('visibilitychange', () => navigator.sendBeacon('/turned'));",
    );
    assert!(batches(&page).is_empty());
    page
}

fn batches(page: &Page) -> Vec<String> {
    let log = page.log();
    let hits = log.of("/batch").into_iter();
    hits.map(|hit| hit.body.clone()).collect()
}

#[track_caller]
fn leave(page: &Page) {
    let turns = page.log().count("/turned");
    page.goto("/blank.svg");
    until("the page to go", || {
        let log = page.log();
        log.count("/gone") > 0 && log.count("/turned") > turns
    });
    page.frames(5);
}

#[test]
fn leaving_the_page_delivers_each_batched_exposure_once() {
    let page = open_with_three_batched();
    leave(&page);
    until_eq(|| batches(&page), ["a b c"]);
}

#[test]
fn closing_the_tab_delivers_each_batched_exposure_once() {
    let page = open_with_three_batched();
    page.close_tab();
    until_eq(|| batches(&page), ["a b c"]);
    page.goto("/blank.svg");
    page.frames(5);
    assert_eq!(batches(&page), ["a b c"]);
}

#[test]
fn hiding_the_tab_sends_the_batch_and_leaving_later_does_not_repeat_it() {
    let page = open_with_three_batched();
    page.while_hidden(|| until_eq(|| batches(&page), ["a b c"]));
    page.frames(5);
    leave(&page);
    assert_eq!(batches(&page), ["a b c"]);
}
