//! Pictures that come in from the side.

use e2e::{Key, Page, until_eq};

use crate::pictures::{assert_waiting, requested, scroll_to_end, wait_filled, wait_loaded};
use crate::site;

const POSITION: &str = "#demo .steps output";

/// Runs `scroll`, and waits until the carousel rests with `slide` at its edge and says so.
///
/// Firefox can stand a pixel short for many frames, and an arrow key pressed then goes no further
/// than that pixel. So this also waits for `scrollend`, in the engines that have it. A busy
/// Firefox moves by a pixel after that event, and sends no other.
#[track_caller]
fn assert_snaps_to(page: &Page, slide: usize, scroll: impl FnOnce()) {
    page.run(
        "window.endedAt = NaN;
        $('#demo .track').onscrollend = ({ target }) => (window.endedAt = target.scrollLeft);",
    );
    scroll();
    page.wait_text(POSITION, &format!("{slide} of 12"));
    page.wait_for(&format!(
        "(async (track, slide) => {{
            const offset = () => slide.getBoundingClientRect().left - track.getBoundingClientRect().left;
            const before = offset();
            for (let n = 0; n < 5; n++) await frame();
            const ended = !('onscrollend' in window) || Math.abs(track.scrollLeft - endedAt) < 1.5;
            return ended && offset() === before && Math.abs(before) < 1.5;
        }})($('#demo .track'), $$('#demo img')[{slide} - 1])"
    ));
}

#[test]
fn the_slider_has_the_next_slide_ready_from_first_to_last() {
    let page = site::open("slider");
    wait_loaded(&page, ".track > :nth-child(-n+2) img");
    assert_waiting(&page, ".track > :nth-child(n+4) img");
    assert!(requested(&page).len() <= 3);

    for slide in 2..10 {
        page.click_text("#demo button", "Next");
        page.wait_text(POSITION, &format!("{slide} of 10"));
        wait_loaded(&page, &format!(".track > :nth-child({}) img", slide + 1));
    }
    page.wait_count("#demo .bars .loaded", 10);
}

#[test]
fn a_bar_stays_empty_until_its_slide_has_loaded() {
    const FILL: &str = "getComputedStyle($('#demo .bars > *')).backgroundColor";
    let page = site::blank();
    page.site().hold("/pictures/");
    site::show(&page, "slider");
    page.wait_present("#demo img[data-lazy=loading]");
    assert_eq!(page.eval(FILL), "rgba(0, 0, 0, 0)");
    page.site().release("/pictures/");
    page.wait_for(&format!("{FILL}.startsWith('rgb(')"));
}

#[test]
fn the_slider_follows_keys_drags_and_swipes() {
    let page = site::open("slider");
    page.focus("#demo .window");
    page.press(Key::Left);
    page.press(Key::Right);
    page.wait_text(POSITION, "2 of 10");
    page.drag("#demo .window", -200, 0);
    page.wait_text(POSITION, "3 of 10");
    page.swipe("#demo .window", 200, 0);
    page.wait_text(POSITION, "2 of 10");
    wait_filled(&page, ".window");
}

#[test]
fn the_carousel_snaps_by_button_and_key_and_loads_ahead() {
    let page = site::open("carousel");
    wait_loaded(&page, "img:nth-child(-n+3)");
    assert_waiting(&page, "img:nth-child(n+5)");

    assert_snaps_to(&page, 2, || page.click_text("#demo button", "Next"));
    wait_loaded(&page, "img:nth-child(4)");

    page.focus("#demo .track");
    assert_snaps_to(&page, 3, || page.press(Key::Right));
    wait_loaded(&page, "img:nth-child(5)");
    assert_waiting(&page, "img:nth-child(n+7)");

    assert_snaps_to(&page, 12, || scroll_to_end(&page, ".track"));
    page.wait_present("#demo button:last-child[aria-disabled=true]");
}

#[test]
fn each_row_of_the_catalogue_loads_only_what_is_near_both_ways() {
    let page = site::open("carousel-rows");
    wait_filled(&page, ".carousel-rows");
    wait_loaded(&page, "section:first-of-type img:nth-child(-n+9)");
    assert_waiting(&page, "section:nth-of-type(5) img:nth-child(n+11)");

    page.click("#demo [aria-label='New: next']");
    wait_loaded(&page, "section:first-of-type img");
}

#[test]
fn the_album_and_its_banner_load_together_when_it_is_reached() {
    let page = site::open("carousel-rows");
    let banner = || page.log().count("/pictures/landscape/30-800.jpg");
    page.scroll_into_view("#demo .carousel-rows");
    wait_filled(&page, ".carousel-rows");
    assert_waiting(&page, "section:last-of-type img");
    assert_eq!(banner(), 0);

    // So narrow that its last images are far from the screen.
    page.run("$('#demo .carousel-rows').style.width = '200px'");
    scroll_to_end(&page, ".carousel-rows");
    wait_loaded(&page, "section:last-of-type img");
    until_eq(banner, 1);
}
