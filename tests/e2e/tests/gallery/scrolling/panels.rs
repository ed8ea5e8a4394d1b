//! Pictures in panels that scroll, open or hide.

use e2e::Key;

use crate::pictures::{assert_waiting, requested_numbers, scroll_to_end, wait_filled, wait_loaded};
use crate::site;

#[test]
fn each_panel_loads_by_itself_as_far_as_the_margin_reaches() {
    let page = site::open("scroll-panels");
    page.scroll_into_view("#demo .board");
    wait_filled(&page, "[aria-label=Lakes]");
    wait_filled(&page, "[aria-label=Peaks]");
    assert_waiting(&page, "img:nth-of-type(n+5)");

    scroll_to_end(&page, "[aria-label=Lakes]");
    wait_loaded(&page, "[aria-label=Lakes] img:last-child");
    assert_waiting(&page, "[aria-label=Peaks] img:last-child");

    page.set_value("#demo [type=range]", "1000");
    wait_loaded(&page, "img:nth-of-type(6)");
}

#[test]
fn a_nested_picture_waits_until_it_is_near_in_both_scrollers() {
    let page = site::open("scroll-panels");
    page.scroll_into_view("#demo .board");
    wait_filled(&page, "[aria-label=Lakes]");
    scroll_to_end(&page, "[aria-label=Islands]");
    assert_waiting(&page, "[aria-label=Islands] img");

    scroll_to_end(&page, ".board");
    wait_loaded(&page, "[aria-label=Islands] img:last-child");
    assert_waiting(&page, "[aria-label=Islands] img:first-of-type");
    assert_waiting(&page, "[aria-label=Forests] img:last-child");
}

#[test]
fn a_tab_loads_when_it_is_chosen_or_hovered() {
    let page = site::blank();
    page.move_mouse(1, 1);
    site::show(&page, "tabs");
    wait_filled(&page, "#Lakes");
    assert_waiting(&page, "[hidden] img");

    page.focus("#tab-0");
    page.press(Key::Right);
    page.wait_for("document.activeElement.matches('#tab-1[aria-selected=true]')");
    wait_filled(&page, "#Peaks");

    assert_waiting(&page, "#Dunes img");
    page.hover("#tab-2");
    wait_loaded(&page, "#Dunes[hidden] img");
    assert_waiting(&page, "#Forests img");
}

#[test]
fn masonry_keeps_its_layout_while_loading_and_fills_new_columns() {
    const LAYOUT: &str = "$$('#demo img').map((img) => img.getBoundingClientRect().height)";
    let page = site::blank();
    page.site().hold("/pictures/");
    site::show(&page, "masonry");
    page.wait_present("#demo img[data-lazy=loading]");
    let before: Vec<f64> = page.get(LAYOUT);
    page.site().release("/pictures/");
    wait_filled(&page, ".wall");
    let after: Vec<f64> = page.get(LAYOUT);
    assert_eq!(before.len(), 120);
    assert!(
        before
            .iter()
            .zip(&after)
            .all(|(before, after)| (before - after).abs() < 1.0),
        "{before:?} became {after:?}"
    );
    assert_waiting(&page, "img:last-child");

    page.set_value("#demo [type=range]", "5");
    page.wait_count("#demo .wall > div", 5);
    wait_filled(&page, ".wall");
}

/// Keeps the most images that came or went while a timer of the page had to wait.
const WATCH_STEPS: &str = "
    const images = $('#demo').getElementsByTagName('img');
    window.largestStep = 0;
    (function look(before) {
        window.largestStep = Math.max(window.largestStep, Math.abs(images.length - before));
        setTimeout(look, 0, images.length);
    })(images.length);";

#[test]
fn ten_thousand_pictures_load_only_where_the_reader_stops() {
    let page = site::open("ten-thousand");
    wait_filled(&page, ".panel");
    page.wait_count("#demo img", 100);
    page.set_value("#demo [type=range]", "50");
    wait_loaded(&page, "[alt='Landscape 5003']");

    page.run(WATCH_STEPS);
    page.click("#demo [type=checkbox]");
    for blocks in (10..=100).step_by(10) {
        page.wait_for(&format!("$('#demo progress').value >= {blocks}"));
    }
    page.wait_count("#demo img", 10_000);
    assert_eq!(page.eval("$('#demo [type=range]').value"), "50");
    page.set_value("#demo [type=range]", "100");
    wait_loaded(&page, "[alt='Landscape 9998']");

    let mut strays = requested_numbers(&page);
    strays.retain(|n| {
        [0, 5_000, 10_000]
            .iter()
            .all(|stop| n.abs_diff(*stop) > 200)
    });
    assert_eq!(strays, [0; 0]);

    page.click("#demo [type=checkbox]");
    page.wait_for("$$('#demo img').length < 9500");
    let largest: usize = page.get("window.largestStep");
    assert!((100..=400).contains(&largest), "{largest} images at once");
}
