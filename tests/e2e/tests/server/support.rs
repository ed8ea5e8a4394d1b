//! The other tests believe `Page`. These use it on plain markup.

use std::thread;
use std::time::Duration;

use axum::Router;
use axum::response::Html;
use e2e::{Engine, Key, Page, Site};

fn open(markup: &'static str) -> Page {
    let site = Site::start(Router::new().fallback(move || async move { Html(markup) }));
    Page::open(site, "/")
}

#[test]
fn a_click_waits_for_its_target_to_be_enabled_and_uncovered() {
    let page = open(
        "<!doctype html><div style='height: 3000px'></div>
        <button disabled onclick='this.textContent += `!`'>Go</button>
        <div id=cover style='position: fixed; inset: 0'></div>
        <script>
            setTimeout(() => document.querySelector('button').disabled = false, 150);
            setTimeout(() => cover.remove(), 300);
        </script>",
    );
    page.click_text("button", "Go");
    assert_eq!(page.text("button"), "Go!");
}

#[test]
fn a_click_whose_target_dodges_is_repeated_and_hits_nothing_else() {
    let page = open(
        "<!doctype html><body onclick='hit.push(event.target.localName)' style='height: 500px'>
        <button onpointermove='this.style.marginTop = `200px`'>Go</button>
        <script>hit = []</script>",
    );
    page.click("button");
    assert_eq!(page.get::<Vec<String>>("hit"), ["button"]);
}

#[test]
fn keys_drags_and_the_viewport_reach_the_page() {
    let page = open("<!doctype html><input id=text><input id=range type=range value=50>");
    page.set_viewport(360, 640);
    page.wait_eq("document.documentElement.clientWidth", 360);
    page.press(Key::Tab);
    page.type_text("Hi");
    page.wait_eq("$('#text').value", "Hi");
    page.drag("#range", 80, 0);
    page.wait_eq("$('#range').value", "100");
}

#[test]
fn a_swipe_is_made_with_a_finger_where_the_driver_has_one() {
    let page = open(
        "<!doctype html><div style='height: 400px; touch-action: none'
            onpointerdown='from = event.y'
            onpointerup='swiped = [event.pointerType, Math.round(event.y - from)]'></div>",
    );
    page.swipe("div", 0, 100);
    let has_finger = Engine::current() != Engine::WebKit;
    page.wait_eq("swiped", (if has_finger { "touch" } else { "mouse" }, 100));
}

#[test]
fn a_browser_that_hangs_fails_its_own_test_and_no_other() {
    let hung = thread::spawn(|| {
        let page = open("<!doctype html>");
        page.set_deadline(Duration::from_millis(500));
        page.run("for (;;);");
    });
    let why = hung.join().unwrap_err().downcast::<String>().unwrap();
    assert!(why.contains("did not answer"), "{why}");
    assert_eq!(open("<!doctype html><p>Next</p>").text("p"), "Next");
}

#[test]
#[should_panic(expected = "the page threw")]
fn an_uncaught_error_fails_the_test() {
    let page = open("<!doctype html><script>console.warn('odd'); throw new Error('bad')</script>");
    e2e::until_eq(|| page.console_errors().len(), 1);
    assert!(page.console_warnings()[0].contains("odd"));
}
