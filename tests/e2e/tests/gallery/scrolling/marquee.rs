//! The endless marquee.

use e2e::Page;

use crate::pictures::{assert_waiting, scroll_to_end, wait_filled, wait_loaded};
use crate::site;

const ANIMATIONS: &str = "$$('#demo .track').flatMap((track) => track.getAnimations())";

#[track_caller]
fn wait_rows(page: &Page, states: [&str; 2]) {
    page.wait_eq(
        &format!("{ANIMATIONS}.map((animation) => animation.playState)"),
        states,
    );
}

fn running() -> Page {
    let page = site::open("marquee");
    page.move_mouse(1, 1);
    wait_rows(&page, ["running", "running"]);
    page
}

#[test]
fn it_pauses_on_hover_on_focus_off_screen_and_by_button() {
    let page = running();
    page.hover("#demo .leftwards");
    wait_rows(&page, ["paused", "running"]);
    page.move_mouse(1, 1);
    page.focus("#demo .rightwards");
    wait_rows(&page, ["running", "paused"]);

    // The code below the demo makes the page long enough to scroll it away.
    page.scroll_to(100_000);
    wait_rows(&page, ["paused", "paused"]);
    page.scroll_to(0);
    wait_rows(&page, ["running", "paused"]);

    page.click("#demo button");
    wait_rows(&page, ["paused", "paused"]);
    page.click("#demo button");
    wait_rows(&page, ["running", "running"]);
}

#[test]
fn the_rows_run_opposite_ways_and_end_as_they_began() {
    let page = running();
    // For each row, at three moments: the track's offset, and where each picture in the row is.
    let rows: Vec<[(f64, Vec<String>); 3]> = page.get(&format!(
        "{ANIMATIONS}.map((animation) => [0, 0.1, 0.999999].map((progress) => {{
            animation.currentTime = animation.effect.getTiming().duration * progress;
            const track = animation.effect.target, row = track.parentNode.getBoundingClientRect();
            const left = (node) => Math.round(node.getBoundingClientRect().left - row.left);
            const shown = [...track.querySelectorAll('img')].filter((img) => left(img) > -200 && left(img) < row.width);
            return [left(track), shown.map((img) => `${{[...img.parentNode.children].indexOf(img)}} at ${{left(img)}}`)];
        }}))"
    ));
    for [(_, first), _, (_, last)] in &rows {
        assert!(first.len() >= 3, "{first:?}");
        assert_eq!(first, last);
    }
    let headings: Vec<_> = rows
        .iter()
        .map(|[start, later, _]| (later.0 - start.0).signum())
        .collect();
    assert_eq!(headings, [-1.0, 1.0]);
}

#[test]
fn pictures_have_loaded_before_they_drift_in() {
    let page = running();
    page.click("#demo button");
    wait_rows(&page, ["paused", "paused"]);
    for tenths in 0..10 {
        page.run(&format!(
            "for (const animation of {ANIMATIONS}) animation.currentTime = animation.effect.getTiming().duration * {tenths} / 10;"
        ));
        page.wait_for(
            "$$('#demo [role=region]').every((row) => [...row.querySelectorAll('img')].every((img) => {
                const [box, edges] = [img, row].map((node) => node.getBoundingClientRect());
                const next = box.right > edges.left - box.width && box.left < edges.right + box.width;
                return !next || img.dataset.lazy === 'loaded';
            }))",
        );
    }
}

#[test]
fn with_reduced_motion_the_rows_are_still_and_scroll_by_hand() {
    let page = site::blank();
    page.set_media(&[("prefers-reduced-motion", "reduce")]);
    site::show(&page, "marquee");
    wait_filled(&page, ".leftwards");
    assert_eq!(page.eval(&format!("{ANIMATIONS}.length")), 0);
    assert_eq!(
        page.eval("getComputedStyle($('#demo .leftwards')).overflowX"),
        "auto"
    );

    let last = ".leftwards .track > :first-child img:last-child";
    assert_waiting(&page, last);
    scroll_to_end(&page, ".leftwards");
    wait_loaded(&page, last);
}
