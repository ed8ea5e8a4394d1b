//! The pages of the manual and the reference in a browser: looks, theme, menu, copying and search.

use std::fs;

use e2e::{Key, Page, root};

use crate::{audit, site};

const BACKGROUND: &str = "getComputedStyle(document.body).backgroundColor";
const FIRST_RESULT: &str = "$('.results a')?.href.split('/').pop()";

fn open(path: &str) -> Page {
    let page = site::blank();
    go(&page, path);
    page
}

fn go(page: &Page, path: &str) {
    page.goto(path);
    wait_for_page(page, path.split('?').next().unwrap());
}

fn wait_for_page(page: &Page, path: &str) {
    page.wait_eq(
        "document.readyState === 'complete' && location.pathname",
        path,
    );
}

#[test]
fn each_kind_of_page_is_sound() {
    let page = site::blank();
    for path in [
        "/manual/loading.html",
        "/reference/LazyImg.html",
        "/reference/use_infinite_scroll.html",
    ] {
        go(&page, path);
        assert_eq!(audit::looks(&page), [""; 0], "{path}");
    }
    assert_eq!(audit::console(&page), [""; 0]);
}

#[test]
fn a_reader_goes_from_the_manual_to_the_reference_and_a_recipe_at_a_sub_path() {
    let page = Page::open(site::gallery("/docs/v1/"), "/docs/v1/manual/index.html");
    page.click(".pages a[href$='/visibility.html']");
    wait_for_page(&page, "/docs/v1/manual/visibility.html");
    page.click("article a[href$='/use_in_view.html']");
    wait_for_page(&page, "/docs/v1/reference/use_in_view.html");
    assert_eq!(page.text(".pages [aria-current]"), "use_in_view");

    let address = page.attr("#in-recipes + ul a", "href").unwrap();
    page.click("#in-recipes + ul a");
    site::wait_for_demo(&page, address.split_once("#/").unwrap().1);
    page.click("#api a[href$='/use_in_view.html']");
    wait_for_page(&page, "/docs/v1/reference/use_in_view.html");

    let mut strays = page.log().names();
    strays.retain(|name| !name.starts_with("/docs/v1/") && name != "/favicon.ico");
    assert_eq!(strays, [""; 0]);
}

#[test]
fn a_chosen_theme_holds_on_the_next_page() {
    let page = site::blank();
    page.set_media(&[("prefers-color-scheme", "light")]);
    go(&page, "/manual/images.html");
    let light: String = page.get(BACKGROUND);
    page.click("#theme");
    page.wait_for(&format!("{BACKGROUND} !== '{light}'"));
    let dark: String = page.get(BACKGROUND);

    let next = page.attr("[rel=next]", "href").unwrap();
    page.click("[rel=next]");
    wait_for_page(&page, next.trim_start_matches(".."));
    page.wait_eq(BACKGROUND, dark);
    assert_eq!(
        page.attr("[rel=prev]", "href").unwrap(),
        "../manual/images.html"
    );
    // A later site may be given this port, and with it this storage.
    page.run("localStorage.clear()");
}

#[test]
fn on_a_phone_the_menu_opens_by_its_button_or_for_a_search_in_the_address() {
    let page = site::blank();
    page.set_viewport(390, 800);
    go(&page, "/manual/images.html");
    page.wait_eq("$('.pages').offsetHeight", 0);
    page.click("#menu");
    page.wait_for("$('.pages').offsetHeight > 0");

    go(&page, "/manual/index.html?q=onclick");
    page.wait_eq(FIRST_RESULT, "LazyImg.html#prop.onclick");
    page.click(".results a");
    page.wait_eq("$(':target')?.id", "prop.onclick");
}

#[test]
fn copy_gives_the_code_of_the_markdown_file() {
    let source = fs::read_to_string(root().join("docs/photos.md")).unwrap();
    let block = source
        .split("```rust\n")
        .nth(1)
        .unwrap()
        .split("```")
        .next()
        .unwrap();
    let page = open("/manual/photos.html");
    page.run("navigator.clipboard.writeText = async (text) => { window.copied = text; }");
    page.click(".listing[data-caption=Rust] button");
    page.wait_eq("window.copied", block);
    assert!(page.count(".listing a[href$='/LazyImg.html']") > 0);
}

#[test]
fn search_finds_props_items_and_headings_and_enter_opens_the_first() {
    let page = open("/manual/index.html");
    for (query, first) in [
        ("onload", "LazyImg.html#prop.on_load"),
        ("LazyVideo on_error", "LazyVideo.html#prop.on_error"),
        ("Trigger::Priority", "Trigger.html#variant.Priority"),
        ("use_in_view", "use_in_view.html"),
        ("server rendering", "server-rendering.html"),
    ] {
        page.set_value("[name=q]", query);
        page.wait_eq(FIRST_RESULT, first);
    }
    page.set_value("[name=q]", "<b>zzz");
    page.wait_text("[role=status]", "Nothing matches.");
    page.set_value("[name=q]", "");
    page.wait_for("$('.pages').offsetHeight > 0 && !$('.results a')");

    page.focus("[name=q]");
    page.type_text("on_load");
    page.press(Key::Enter);
    page.wait_eq("$(':target')?.id", "prop.on_load");
}

#[test]
fn an_index_that_does_not_arrive_is_reported() {
    let page = open("/manual/index.html");
    page.site().fail("search.json", 503);
    page.set_value("[name=q]", "retry");
    page.wait_text("[role=status]", "The index did not load");
}
