//! The recipes about when, and in what order, pictures load.

use e2e::{Engine, Page, until_eq};

use crate::pictures::{
    assert_waiting, requested, scroll_to_end, states, wait_file, wait_filled, wait_loaded,
};
use crate::site;

/// Waits until the list of triggers shows these as loaded, and no others but perhaps the browser's own.
#[track_caller]
fn wait_triggered(page: &Page, names: &[&str]) {
    let loaded =
        "$$('#demo li.loaded').map((li) => li.firstChild.data).filter((name) => name !== 'Native')";
    page.wait_eq(loaded, names);
}

#[test]
fn each_trigger_loads_its_picture_in_its_own_time() {
    let page = site::open("triggers");
    page.scroll_into_view("#demo .panel");
    let mut due = vec![
        "Priority",
        "Eager",
        "Next tick",
        "Idle",
        "Now if small",
        "Near, or in 4 s",
    ];
    wait_triggered(&page, &due);

    page.click_text("#demo button", "Scroll");
    due.extend(["Near", "Near for 1 s"]);
    wait_triggered(&page, &due);
    assert_waiting(&page, "figure:last-child img");

    page.click_text("#demo button", "manual");
    page.wait_count("#demo li.loaded", 10);
}

#[test]
fn the_queue_keeps_to_its_limit_and_aborts_what_leaves() {
    let page = site::blank();
    page.site().hold("/pictures/");
    site::show(&page, "queue");
    let first = [
        "/pictures/landscape/0-400.jpg",
        "/pictures/landscape/1-400.jpg",
        "/pictures/landscape/2-400.jpg",
    ];
    until_eq(|| page.log().open(), &first[..2]);
    assert_waiting(&page, "img:nth-child(n+3)");

    page.set_value("#demo [type=range]", "3");
    until_eq(|| page.log().open(), first);

    scroll_to_end(&page, ".panel");
    if Engine::current() == Engine::WebKit {
        // It closes no picture's connection.
        page.wait_count("#demo img:nth-child(-n+3)[data-lazy=idle]", 3);
    } else {
        until_eq(|| page.log().aborted(), first);
    }
    page.wait_count("#demo img:nth-child(n+50)[data-lazy=loading]", 3);
}

#[test]
fn with_cancel_off_a_picture_that_leaves_loads_anyway() {
    let page = site::blank();
    page.site().hold("/pictures/");
    site::show(&page, "queue");
    page.click("#demo [type=checkbox]");
    // The third request shows that the pictures have their new options.
    page.set_value("#demo [type=range]", "3");
    until_eq(|| requested(&page).len(), 3);
    scroll_to_end(&page, ".panel");
    page.frames(4);
    page.site().release("/pictures/");
    wait_loaded(&page, "img:nth-child(-n+3)");
}

const ATTEMPTS: &str = "$$('#demo li').map((line) => line.textContent)";
const RETRIED: &str = "Failed, will try again";

#[test]
fn the_retry_policy_decides_whether_the_picture_arrives() {
    let page = site::open("retry");
    page.wait_eq(ATTEMPTS, [RETRIED, RETRIED, "Loaded"]);
    page.set_value("#demo select", "Once");
    page.wait_eq(ATTEMPTS, [RETRIED, "Failed for good"]);
    page.wait_present("#demo .sorry");
    page.set_value("#demo select", "At a mirror");
    page.wait_eq(ATTEMPTS, [RETRIED, "Loaded"]);
    wait_file(&page, "img", "?mirror");
}

#[test]
fn a_request_that_hangs_times_out() {
    let page = site::open("retry");
    wait_loaded(&page, "img");
    page.click("#demo [type=checkbox]");
    page.set_value("#demo select", "Once");
    page.wait_eq(ATTEMPTS, [RETRIED, "Failed for good"]);
}

#[test]
fn a_stage_waits_for_the_lower_ones_and_a_group_for_its_button() {
    let page = site::blank();
    page.site().hold("/9-400");
    site::show(&page, "stages");
    until_eq(
        || states(&page, ".page img"),
        ["loaded", "loaded", "loading", "idle", "idle"],
    );
    assert_waiting(&page, ".page:nth-child(n+4) img");
    assert_eq!(requested(&page)[0], "landscape/7-800.jpg");

    page.site().release("/9-400");
    wait_loaded(&page, ".page img");
    assert_waiting(&page, ".extras img");

    page.site().hold("/13-400");
    page.click("#demo button");
    until_eq(
        || states(&page, ".extras img"),
        ["loaded", "loading", "idle", "idle"],
    );
    page.site().release("/13-400");
    wait_loaded(&page, ".extras img");
}

#[test]
fn one_stage_of_a_group_can_be_loaded_alone() {
    let page = site::open("stages");
    page.click_text("#demo button", "Only stage 6");
    wait_loaded(&page, ".extras:nth-child(-n+7) img");
    assert_waiting(&page, ".extras:nth-child(n+8) img");
}

#[test]
fn the_controller_pauses_resumes_and_loads_what_it_is_told_to() {
    let page = site::open("controller");
    wait_filled(&page, ".panel");
    page.click_text("#demo button", "Pause");
    page.wait_text("#demo output", "Paused");
    scroll_to_end(&page, ".panel");
    assert_waiting(&page, ".panel > :nth-child(n+13) img");

    page.click_text("#demo button", "Last");
    wait_loaded(&page, "#image-35");
    assert_waiting(&page, "#image-34");
    page.click_text("#demo button", "Resume");
    wait_loaded(&page, "#image-34");

    page.click_text("#demo button", "Starred");
    wait_loaded(&page, ".star img");
    assert_waiting(&page, "#image-16");
    page.click_text("#demo button", "All");
    page.wait_text("#demo output", "Done, with 36 loaded");
}

#[test]
fn the_controller_loads_a_picture_again() {
    let page = site::open("controller");
    wait_filled(&page, ".panel");
    page.run(
        "window.states = [];
        new MutationObserver((changes) => states.push(...changes.map((change) => change.oldValue)))
            .observe($('#image-0'), { attributeFilter: ['data-lazy'], attributeOldValue: true });",
    );
    page.click_text("#demo button", "First again");
    page.wait_text("#demo output", "Done");
    page.wait_for("states.includes('loading')");
    wait_loaded(&page, "#image-0");
}

#[test]
fn nothing_loads_after_the_controller_has_shut_down() {
    let page = site::open("controller");
    wait_filled(&page, ".panel");
    page.click_text("#demo button", "Shut down");
    page.wait_text("#demo output", "Shut down");
    page.wait_count("#demo button:enabled", 0);
    scroll_to_end(&page, ".panel");
    assert_waiting(&page, ".panel > :nth-child(n+13) img");
}

#[test]
fn the_bar_the_console_and_the_dom_events_count_every_load() {
    let page = site::open("controller");
    wait_filled(&page, ".panel");
    page.wait_text("#demo output", "The first image has arrived");
    page.wait_text("#demo p", "-400.jpg, 400×267, queued");
    page.wait_count("#demo img[data-lazy=loading]", 0);
    let before = page.count("#demo img[data-lazy=loaded]");
    page.wait_text("#demo label", &format!("{before} of 36"));
    page.wait_count("#demo img[title=Loaded]", before);

    page.run("window.logged = []; console.info = (_, line) => logged.push(line);");
    page.click_text("#demo button", "All");
    page.wait_eq("$('#demo progress').position", 1);
    page.wait_count("#demo img[title=Loaded]", 36);
    page.wait_eq(
        "logged.filter((line) => line.startsWith('yew-lazy: loaded')).length",
        36 - before,
    );
}

#[test]
fn inner_providers_and_props_override_only_what_they_name() {
    let page = site::open("provider");
    page.scroll_into_view("#demo .scope");
    page.set_value("#demo [type=color]", "#ff0000");
    let (outer, inner, own) = ("rgb(255, 0, 0)", "rgb(162, 148, 186)", "rgb(202, 138, 96)");
    page.wait_eq(
        "$$('#demo img').map((img) => img.style.backgroundColor)",
        [outer, outer, outer, inner, inner, own],
    );
    assert_waiting(&page, "img");
    page.click("#demo [type=checkbox]");
    wait_loaded(&page, "img");

    page.click("#demo [type=checkbox]");
    page.wait_count("#demo img[data-lazy=loaded]", 0);
    assert_waiting(&page, "img");
}
