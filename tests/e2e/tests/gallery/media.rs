//! Works the main control of each recipe in the `media` group.

use e2e::{Key, Page, json};

use crate::pictures::{assert_waiting, wait_file};
use crate::site;

fn scroll_to_end(page: &Page, panel: &str) {
    page.run(&format!(
        "$('{panel}').scrollTop = $('{panel}').scrollHeight"
    ));
}

fn wait_background(page: &Page, part: &str) {
    page.wait_for(&format!(
        "$('#demo .banner').style.backgroundImage.includes('{part}')"
    ));
}

#[test]
fn backgrounds_load_when_near_follow_the_window_and_fall_back() {
    let page = site::open("backgrounds");
    wait_background(&page, "0-1200.jpg");
    wait_background(&page, "linear-gradient");
    assert!(page.log().containing("landscape/5-").is_empty());
    assert_eq!(page.log().containing("landscape/0-").len(), 1);

    page.set_viewport(700, 800);
    wait_background(&page, "0-800.jpg");
    assert_eq!(page.log().count("/pictures/landscape/0-400.jpg"), 0);

    page.set_viewport(400, 800);
    wait_background(&page, "square/0-400.jpg");

    page.click("#demo [name^=Break]");
    page.scroll_into_view("#demo .panel");
    scroll_to_end(&page, "#demo .panel");
    page.wait_for("$('#demo .banner:last-child').style.backgroundImage.includes('8-800.jpg')");
    page.assert_no_console_errors_but(&["missing"]);
}

#[test]
fn built_layers_lie_over_the_background_in_order() {
    const STYLE: &str = "getComputedStyle($('#demo .banner'))";
    let page = site::open("backgrounds");
    page.click("#demo [name=Stamp]");
    page.wait_for(&format!(
        "/square.11-200.*gradient.*landscape.0-1200/.test({STYLE}.backgroundImage)"
    ));
    page.wait_for(&format!("{STYLE}.backgroundSize.startsWith('80px')"));
    assert!(page.log().containing("-400.jpg").is_empty());
    page.assert_no_console_errors();
}

#[test]
fn only_the_video_in_view_plays_until_autoplay_is_switched_off() {
    const PLAYING: &str = "$$('#demo b').map(state => state.textContent)";
    let page = site::open("video-in-view");
    page.scroll_into_view("#demo .panel");
    page.wait_eq(PLAYING, json!(["playing", "paused"]));
    assert!(page.log().containing("clips/1").is_empty());

    scroll_to_end(&page, "#demo .panel");
    page.wait_eq(PLAYING, json!(["paused", "playing"]));
    page.wait_for("$$('#demo video')[1].currentTime > 0");
    page.click("#demo [type=checkbox]");
    page.wait_eq(PLAYING, json!(["paused", "paused"]));
    page.assert_no_console_errors();
}

#[test]
fn an_embed_loads_by_keyboard_and_takes_the_focus() {
    let page = site::open("embeds");
    page.wait_text("#demo button", "Show the map");
    page.focus("#demo button");
    assert_eq!(page.log().count("/embeds/map.html"), 0);
    page.press(Key::Enter);
    page.wait_text("#demo output", "The map has loaded");
    page.wait_for("document.activeElement === $('#demo iframe')");
    page.press(Key::Tab);
    page.wait_eq(
        "$('#demo iframe').contentDocument.activeElement.type",
        "checkbox",
    );
    assert_eq!(page.log().count("/embeds/map.html"), 1);
    page.assert_no_console_errors();
}

#[test]
fn an_embed_without_a_facade_loads_when_near() {
    let page = site::open("embeds");
    page.click("#demo [type=checkbox]");
    page.wait_present("#demo iframe[data-lazy=loaded]");
    assert_eq!(page.count("#demo button"), 0);
}

#[test]
fn renamed_marks_load_where_the_selector_matches() {
    let page = site::open("your-own-marks");
    page.scroll_into_view("#demo .figures");
    wait_file(&page, "figure:nth-child(1) img", "landscape/2-400.jpg");
    wait_file(&page, "figure:nth-child(2) img", "landscape/8-400.jpg");
    page.wait_for("$('#demo video').poster.endsWith('clips/0.jpg')");
    assert_waiting(&page, "figure:last-child img");
    page.click("#demo [type=checkbox]");
    page.scroll_into_view("#demo .figures");
    wait_file(&page, "figure:last-child img", "landscape/4-400.jpg");

    page.click_text("#demo button", "Add an image");
    wait_file(&page, "figure:nth-child(5) img", "landscape/12-400.jpg");
    assert_eq!(page.log().count("/pictures/landscape/12-400.jpg"), 1);
    page.assert_no_console_errors_but(&["missing"]);
}

#[test]
fn a_dense_screen_fetches_only_the_hidpi_background() {
    let page = Page::at_scale(site::gallery("/"), 2.0);
    site::show(&page, "backgrounds");
    wait_background(&page, "0-1600.jpg");
    assert_eq!(page.log().containing("landscape/0-").len(), 1);
}
