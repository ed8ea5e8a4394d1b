//! The comparison with native lazy loading says what the server saw.

use std::collections::BTreeSet;
use std::fs;

use e2e::{Engine, Hit, Page, root, until_eq};

use crate::site;

const TOP: &str = "$('#demo .panel').scrollTop";

/// The requests of the native side (0) or of ours (1).
fn requests(page: &Page, side: usize) -> Vec<Hit> {
    let mut hits = page.log().hits;
    hits.retain(|hit| hit.query.contains("&run=") && hit.query.ends_with(&format!("-{side}")));
    hits
}

/// The figures that the server's log and the files on disk give for a side.
fn served(page: &Page, side: usize) -> String {
    let hits = requests(page, side);
    if side == 0 && Engine::current() == Engine::WebKit {
        // Its Resource Timing has no size for an image with `loading="lazy"`.
        return format!("{} requests, no size given", hits.len());
    }
    let file = |hit: &Hit| root().join(format!("app/assets{}", hit.name));
    let sizes = hits
        .iter()
        .map(|hit| fs::metadata(file(hit)).unwrap().len());
    format!("{} requests, {} kB", hits.len(), sizes.sum::<u64>() / 1000)
}

/// Waits until both sides have filled the panel, and show the server's figures.
fn wait_agreed(page: &Page) {
    page.wait_for(
        "$$('#demo img').every((img) => {
            const [box, panel] = [img, $('#demo .panel')].map((it) => it.getBoundingClientRect());
            const loaded = img.complete && img.currentSrc.includes('run=');
            return loaded || box.bottom <= panel.top || box.top >= panel.bottom;
        })",
    );
    page.frames(10);
    page.wait_count("#demo [data-lazy=loading]", 0);
    let differences = || {
        let shown: [String; 2] = page.get("$$('#demo h3 span').map((it) => it.textContent)");
        let served = [0, 1].map(|side| served(page, side));
        (shown != served).then_some((shown, served))
    };
    until_eq(differences, None);
}

#[test]
fn the_figures_are_the_servers_own_with_a_full_buffer_and_after_a_replay() {
    let page = site::open("native-lazy-comparison");
    page.run("performance.setResourceTimingBufferSize(1)");
    wait_agreed(&page);
    let before = [0, 1].map(|side| requests(&page, side).len());
    assert!(before.iter().all(|count| (4..100).contains(count)));

    page.click_text("#demo button", "Jump");
    page.wait_eq(TOP, 5000);
    wait_agreed(&page);
    assert!((0..2).all(|side| requests(&page, side).len() > before[side]));

    // A request that ended before the observer began would be lost, as the buffer is full.
    page.run(
        "const { observe } = PerformanceObserver.prototype;
        PerformanceObserver.prototype.observe = function (options) {
            window.tooEarly = $$('#demo img').filter((img) => !old.has(img)).length;
            observe.call(this, options);
        };
        const old = new Set($$('#demo img'));",
    );
    page.click("#replay");
    page.wait_eq("window.tooEarly", 0);
    e2e::until("each side to ask for its first file again", || {
        let hits = page.log().hits.into_iter();
        let first = hits.filter(|hit| hit.query.starts_with("n=0&"));
        BTreeSet::from_iter(first.map(|hit| hit.query)).len() == 4
    });
}

#[test]
fn the_buttons_move_both_sides_alike() {
    let page = site::open("native-lazy-comparison");
    page.click_text("#demo button", "Fling");
    page.wait_eq(TOP, 5490);
    page.click_text("#demo button", "Read slowly");
    page.wait_for(&format!("{TOP} > 5500"));
    let [native, ours]: [[f64; 3]; 2] = page.get(
        "$$('#demo .panel img:last-child').map((img) => img.getBoundingClientRect())
            .map((box) => [box.top, box.width, box.height].map(Math.round))",
    );
    assert_eq!(native, ours);
}
