//! Replay, the network switch, the counts and the event log.

use e2e::{Page, json};

use crate::{pictures, site};

const GRID: &str = "grid";

fn count(name: &str) -> String {
    format!("Number($('#counts [data-count={name}] dd').textContent)")
}

fn in_state(state: &str) -> String {
    format!("$$('#demo img[data-lazy={state}]').length")
}

/// Waits until the counts say what the pictures do, with `name` above zero.
fn wait_counted(page: &Page, name: &str) {
    let pairs = [
        ("waiting", "idle"),
        ("loading", "loading"),
        ("loaded", "loaded"),
        ("failed", "error"),
    ];
    let agree = pairs.map(|(name, state)| format!("{} === {}", count(name), in_state(state)));
    page.wait_for(&format!("{} > 0 && {}", count(name), agree.join(" && ")));
}

/// Clicks a control that starts the demo afresh.
fn restart_with(page: &Page, control: &str) {
    page.run("window.before = $('#demo')");
    page.click(control);
    page.wait_for("$('#demo') !== window.before && $('#demo img')");
}

#[test]
fn the_counts_and_the_log_follow_loads_that_start_are_cancelled_and_arrive() {
    let page = site::blank();
    page.site().hold("/pictures/");
    site::show(&page, GRID);
    wait_counted(&page, "loading");
    page.wait_text("#events [data-event=start]", ".jpg");
    page.wait_eq(&count("loaded"), 0);

    page.scroll_to(12_000);
    page.wait_for(&format!("{} > 0", count("cancelled")));
    page.site().release("/pictures/");
    wait_counted(&page, "loaded");
    page.wait_text("#events [data-event=loaded]", ".jpg");
    assert!(page.count("#events li") <= 40);
}

#[test]
fn the_log_has_a_load_that_starts_as_the_demo_mounts() {
    let page = site::blank();
    page.site().hold("/pictures/");
    site::show(&page, "hero-image");
    page.wait_present("#events [data-event=start]");
}

#[test]
fn replay_starts_the_demo_afresh_and_keeps_the_focus() {
    let page = site::open(GRID);
    page.scroll_to(12_000);
    let far = "$$('#demo img[data-lazy=loaded]').some((img) => img.getBoundingClientRect().top + scrollY > 11000)";
    page.wait_for(far);

    page.scroll_to(0);
    page.run("window.before = $('#demo img')");
    restart_with(&page, "#replay");
    wait_counted(&page, "loaded");
    // Far pictures that have loaded come back from memory, but no other is set off.
    let between = "$$('#demo img:not([data-lazy=idle])')
        .some((img) => Math.abs(img.getBoundingClientRect().top + scrollY - 6000) < 1000)";
    page.wait_eq(
        &format!("[before.isConnected, {between}, document.activeElement.id]"),
        (false, false, "replay"),
    );
}

#[test]
fn the_slow_network_holds_each_picture_back() {
    let page = site::open(GRID);
    wait_counted(&page, "loaded");
    page.run(
        "const before = $('#demo');
         addEventListener('click', () => (window.chosen = performance.now()), true);
         document.addEventListener('load', ({ target }) => {
             const fresh = target.currentSrc?.includes('-400.jpg') && !before.contains(target);
             if (fresh) window.waited ??= performance.now() - chosen;
         }, true);",
    );
    restart_with(&page, "#network [value=Slow]");
    page.wait_for("window.waited");
    let waited: f64 = page.get("window.waited");
    assert!(waited > 950.0, "the first picture came after {waited} ms");
}

#[test]
fn the_flaky_network_is_mended_by_retries_behind_previews_and_lasts_from_page_to_page() {
    let page = site::open(GRID);
    restart_with(&page, "#network [value=Flaky]");
    page.wait_present("#events [data-event=retry]");
    page.wait_for(
        "$$('#demo img:not([data-lazy=loaded])').some((img) => img.outerHTML.includes('-24.jpg'))",
    );
    pictures::wait_filled(&page, "> *");
    wait_counted(&page, "loaded");
    page.wait_eq(&count("failed"), 0);

    page.click("a[rel=next]");
    page.wait_for(&format!("$('#demo').dataset.recipe !== {}", json!(GRID)));
    page.wait_present("#network [value=Flaky]:checked");

    site::show(&page, GRID);
    restart_with(&page, "#network [value=Instant]");
    pictures::wait_filled(&page, "> *");
    assert_eq!(page.count("#events [data-event=retry]"), 0);
}
