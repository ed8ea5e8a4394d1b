//! What shows in a picture's box before, while and after it loads.

use crate::pictures::{assert_waiting, requested, wait_file, wait_loaded};
use crate::site;

#[test]
fn every_kind_of_placeholder_shows_until_its_picture_has_loaded() {
    const PAINT: &str = "$$('#demo img').map((img) => img.style.backgroundImage.slice(0, 15) || img.style.backgroundColor)";
    let page = site::open("placeholders");
    page.scroll_into_view("#demo .tiles");
    let inline = "url(\"data:image";
    let waiting = [
        "rgb(202, 138, 96)",
        inline,
        "",
        "url(\"pictures/l",
        inline,
        inline,
    ];
    page.wait_eq(PAINT, waiting);
    page.wait_present("#demo .spinner");
    assert_waiting(&page, "img");
    assert!(
        requested(&page)
            .iter()
            .all(|name| name.ends_with("-24.jpg"))
    );

    page.click("#demo [name=load]");
    wait_loaded(&page, "img");
    page.wait_eq(PAINT, [""; 6]);
    page.wait_count("#demo .spinner", 0);

    page.click("#demo [name=load]");
    page.wait_eq(PAINT, waiting);
    page.wait_present("#demo .spinner");
    assert_waiting(&page, "img");
}

#[test]
fn state_classes_follow_the_load_and_the_chosen_reveal_plays() {
    const STATE: &str = "$('#demo figure').className";
    let page = site::open("placeholders");
    page.click("#demo img[title][data-kind=Colour]");
    wait_loaded(&page, "img");
    page.wait_eq(STATE, "ready");
    page.run(
        "const image = $('#demo img'), animate = image.animate;
        window.reveals = [];
        image.animate = (frames, timing) => (reveals.push('opacity' in frames[0]), animate.call(image, frames, timing));",
    );
    page.site().hold("2-400");
    page.set_value("#demo select", "Fade");
    page.wait_eq(STATE, "busy");
    page.site().release("2-400");
    page.wait_eq(STATE, "ready");
    page.wait_eq("reveals", [true]);

    page.click("#demo [name=broken]");
    page.wait_eq(STATE, "broken");
    page.assert_no_console_errors_but(&["missing"]);
}

#[test]
fn boxes_are_reserved_before_loading_and_take_the_fit_and_focus() {
    const BOXES: &str = "$$('#demo .samples img').map((img) => [img.width, img.height])";
    let page = site::blank();
    page.site().hold("/pictures/");
    site::show(&page, "boxes");
    page.wait_present("#demo img[data-lazy=loading]");
    let [wide, square, filling]: [(u32, u32); 3] = page.get(BOXES);
    assert!(wide.0 > 500 && wide.0.abs_diff(wide.1 * 3) <= 3, "{wide:?}");
    assert_eq!((square, filling.1), ((130, 130), 130));

    page.site().release("/pictures/");
    page.scroll_into_view("#demo .samples");
    wait_loaded(&page, ".samples img");
    page.set_value("#demo [type=range]", "90");
    page.click("#demo [type=checkbox]");
    page.wait_eq(
        "$$('#demo img').map((img) => getComputedStyle(img)).map((css) => `${css.objectFit} ${css.objectPosition}`)",
        ["contain 50% 90%"; 4],
    );
    page.wait_eq(BOXES, [wide, square, filling]);
}

#[test]
fn a_picture_can_fill_the_window() {
    let page = site::open("boxes");
    assert_waiting(&page, "dialog img");
    page.click_text("#demo button", "Fill the window");
    wait_loaded(&page, "dialog img");
    page.wait_eq(
        "(({ x, y, width, height }) => [x, y, width, height])($('#demo dialog img').getBoundingClientRect())",
        [0, 0, 1280, 800],
    );
    page.click_text("#demo button", "Close");
    page.wait_count("#demo dialog[open]", 0);
}

#[test]
fn the_hook_reports_its_state_and_loads_when_asked() {
    const STATES: &str = "$$('#demo output').map((output) => output.textContent)";
    let page = site::open("own-element");
    page.wait_eq(STATES, ["loaded", "idle"]);
    assert_waiting(&page, "article:last-child img");

    page.click("#demo article:last-child button");
    page.wait_eq(STATES, ["loaded", "loaded"]);
    wait_file(&page, "article:last-child img", "26-400.jpg");
}
