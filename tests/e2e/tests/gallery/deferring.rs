//! The recipes that defer rendering.

use crate::exposure::{choose, scroll_panel};
use crate::site;

#[test]
fn charts_are_drawn_as_far_ahead_as_the_margin_says() {
    let page = site::open("chart-on-demand");
    scroll_panel(&page, 0);
    page.wait_text("#demo output", "2 of 8");
    assert_eq!(page.count("#demo rect"), 2 * 365);
    scroll_panel(&page, 9000);
    page.wait_present("#demo section:last-child svg");
    assert_eq!(page.count("#demo section:nth-child(4) svg"), 0);
    choose(&page, "2000px ahead");
    page.wait_count("#demo svg", 8);
    page.assert_no_console_errors();
}

#[test]
fn the_trigger_decides_when_the_comments_mount() {
    let page = site::open("mount-triggers");
    choose(&page, "Idle");
    page.wait_text("#comments", "three herons");
    choose(&page, "By hand");
    page.wait_text("#demo output", "waiting");
    scroll_panel(&page, 9000);
    page.frames(5);
    assert_eq!(page.text("#comments"), "Comments will appear here.");
    page.click_text("#demo button", "Mount now");
    page.wait_text("#comments", "three herons");
    page.wait_text("#demo output", "mounted");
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

    choose(&page, "Once mounted");
    scroll_panel(&page, 0);
    page.wait_present("#demo .day:nth-child(2) input");
    page.frames(5);
    assert_eq!(page.count("#demo .day:last-child input"), 1);
    page.wait_present("#demo .strip i:last-child.on:not(.near)");
    page.wait_present("#demo .strip i:first-child.near");
    page.assert_no_console_errors();
}

#[test]
fn the_forecast_waits_fails_and_arrives_on_a_second_try() {
    let page = site::open("async-work");
    page.wait_text("#forecast", "Waiting for you");
    page.click("#demo [type=checkbox]");
    scroll_panel(&page, 9000);
    page.wait_text("#forecast", "No forecast arrived");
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
    let page = site::open("servers-and-crawlers");
    scroll_panel(&page, 0);
    page.wait_text("#demo output", "2 of 4");
    choose(&page, "A crawler");
    page.wait_text("#demo output", "4 of 4");
    assert_eq!(page.count("#demo h3"), 4);
    page.assert_no_console_errors();
}
