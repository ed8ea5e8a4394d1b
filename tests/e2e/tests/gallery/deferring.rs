//! The recipes that defer rendering.

use crate::exposure::scroll_panel;
use crate::site;

#[test]
fn charts_are_drawn_as_far_ahead_as_the_margin_says() {
    let page = site::open("chart-on-demand");
    scroll_panel(&page, 0);
    page.wait_text("#demo output", "2 of 8");
    assert_eq!(page.count("#demo i"), 2 * 52);
    scroll_panel(&page, 9000);
    page.wait_present("#demo section:last-child .bars");
    assert_eq!(page.count("#demo section:nth-child(4) .bars"), 0);
    page.set_value("#demo select", "600px ahead");
    page.wait_text("#demo output", "5 of 8");
    assert_eq!(page.count("#demo .bars"), 5);
    page.assert_no_console_errors();
}

#[test]
fn the_trigger_decides_when_the_charts_mount() {
    let page = site::open("chart-on-demand");
    page.set_value("#demo select", "When idle");
    page.wait_count("#demo .bars", 8);
    page.set_value("#demo select", "By hand");
    page.wait_text("#demo output", "0 of 8");
    scroll_panel(&page, 9000);
    page.frames(5);
    assert_eq!(page.count("#demo .skeleton"), 8);
    page.click("#chart-8 button");
    page.wait_text("#chart-8", "Station 8");
    page.wait_text("#demo output", "1 of 8");
    page.assert_no_console_errors();
}

#[test]
fn blocks_unmount_behind_the_reader_but_for_the_one_being_typed_in() {
    let page = site::open("only-while-visible");
    scroll_panel(&page, 0);
    page.wait_present("#demo .day:nth-child(2) input");
    page.click("#demo .day:first-child input");
    page.type_text("Herons");
    scroll_panel(&page, 9000);
    page.wait_present("#demo .day:last-child input");
    page.wait_count("#demo .day:nth-child(2) input", 0);
    page.wait_eq("$('#demo .day:first-child input').value", "Herons");

    page.click("#demo [type=checkbox]");
    scroll_panel(&page, 0);
    page.wait_present("#demo .day:nth-child(2) input");
    page.frames(5);
    assert_eq!(page.count("#demo .day:last-child input"), 1);
    page.wait_present("#demo .strip i:last-child.on:not([data-near])");
    page.wait_present("#demo .strip i:first-child[data-near]");
    page.click("#demo [type=checkbox]");
    page.wait_count("#demo .day:last-child input", 0);
    page.assert_no_console_errors();
}

#[test]
fn the_forecast_waits_fails_and_arrives_on_a_second_try() {
    let page = site::open("async-work");
    page.wait_text("#forecast", "Waiting for you");
    page.click("#demo [type=checkbox]");
    scroll_panel(&page, 9000);
    page.wait_text("#forecast", "No forecast");
    page.click("#demo [type=checkbox]");
    page.click_text("#forecast button", "Try again");
    page.wait_text("#forecast", "21°");
    page.assert_no_console_errors();
}

#[test]
fn printing_begins_only_once_every_chapter_and_picture_has_loaded() {
    let page = site::open("print-everything");
    scroll_panel(&page, 0);
    page.wait_count("#demo img[data-lazy=loaded]", 3);
    page.run("window.print = () => { window.onPaper = document.querySelectorAll('#demo img[data-lazy=loaded]').length }");
    page.click_text("#demo button", "Load all and print");
    page.wait_eq("window.onPaper ?? null", 8);
    page.wait_text("#demo output", "16 loaded, 0 to go");
    page.assert_no_console_errors();
}

#[test]
fn a_crawler_gets_every_section_without_scrolling() {
    let page = site::open("print-everything");
    scroll_panel(&page, 0);
    page.wait_text("#demo output", "6 loaded, 5 to go");
    page.click("#demo [type=checkbox]");
    page.wait_text("#demo output", "16 loaded, 0 to go");
    assert_eq!(page.count("#demo h3"), 8);
    page.click("#demo [type=checkbox]");
    page.wait_count("#demo h3", 3);
    page.assert_no_console_errors();
}
