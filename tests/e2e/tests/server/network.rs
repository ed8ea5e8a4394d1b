//! Going offline, security policies, crawlers, history and Suspense.

use e2e::{Page, json, until_eq};

use crate::fixture::{assets, noted, open, site, visit, wait_state};

fn open_under_policy(fixture: &str) -> Page {
    let site = site();
    let policy = "img-src 'self'; style-src 'self'";
    site.header("content-security-policy", policy);
    let page = Page::new(site);
    page.before_load(
        "window.violations = [];
        addEventListener('securitypolicyviolation', (event) => {
            violations.push(`${event.effectiveDirective} ${event.blockedURI}`);
        });",
    );
    visit(&page, fixture);
    page
}

#[test]
fn with_a_blank_of_its_own_a_page_keeps_a_same_origin_policy() {
    let page = open_under_policy("policy");
    wait_state(&page, "#near", "loading");
    let background = "getComputedStyle($('#near')).backgroundColor";
    page.wait_eq(background, "rgb(255, 0, 0)");
    page.wait_eq("[$('#far').width, $('#far').height]", [1280, 960]);
    page.wait_eq("getComputedStyle($('#styled')).objectFit", "cover");
    let boxes = "['#styled + span', 'button'].map((selector) => getComputedStyle($(selector)))
        .map(({ width, height, marginLeft }) => `${width} ${height} ${marginLeft}`)";
    page.wait_eq(boxes, ["90px 30px 7px", "120px 60px 0px"]);
    page.site().release("near");
    wait_state(&page, "#near", "loaded");
    wait_state(&page, "#behind", "loaded");
    wait_state(&page, "#bad", "error");
    page.scroll_into_view("#far");
    wait_state(&page, "#far", "loaded");
    page.frames(5);
    assert_eq!(page.eval("violations"), json!([]));
    page.assert_no_console_errors_but(&["/bad"]);
}

#[test]
fn a_facade_works_under_trusted_types() {
    let site = site();
    let policy = "require-trusted-types-for 'script'";
    site.header("content-security-policy", policy);
    let page = Page::new(site);
    visit(&page, "facade");
    page.click("[data-lazy-facade]");
    wait_state(&page, "iframe", "loaded");
    page.assert_no_console_errors();
    page.assert_trusted_types_are_required();
}

#[test]
fn the_default_blank_breaks_a_same_origin_policy_but_pictures_still_load() {
    let page = open_under_policy("policy-without-blank");
    page.wait_eq("[...new Set(violations)]", ["img-src data"]);
    page.site().release("near");
    wait_state(&page, "#near", "loaded");
}

/// The assets that a visitor with this user agent gets without scrolling.
fn assert_visitor_gets(agent: &str, expected: &[&str]) -> Page {
    let page = Page::new(site());
    page.set_user_agent(agent);
    visit(&page, "crawler");
    wait_state(&page, "#near", "loaded");
    until_eq(|| assets(&page), expected);
    page.frames(10);
    assert_eq!(assets(&page), expected);
    page
}

#[test]
fn a_crawler_gets_everything_without_scrolling() {
    let agent = "Mozilla/5.0 (compatible; Googlebot/2.1)";
    let page = assert_visitor_gets(agent, &["background", "near", "picture"]);
    page.wait_text("h2", "Deferred");
}

#[test]
fn a_provider_can_replace_the_test_for_crawlers() {
    let page = assert_visitor_gets("Archiver/1.0", &["archived", "near"]);
    assert_eq!(page.count("h2"), 0);
}

#[test]
fn frames_that_load_or_change_add_nothing_to_the_history() {
    let page = open("frames");
    let history = page.eval("history.length");
    page.scroll_into_view("button");
    page.wait_count("iframe[data-lazy=loaded]", 3);
    page.click("button");
    page.wait_for(&noted("loaded changed"));
    page.frames(5);

    assert_eq!(page.eval("history.length"), history);
    assert_eq!(assets(&page), ["a", "b", "c", "changed"]);
    for name in ["a", "b", "c", "changed"] {
        assert_eq!(page.eval(&noted(&format!("loaded {name}"))), 1, "{name}");
    }
    let sources = "$$('iframe').map((frame) => frame.getAttribute('src').split('/').pop())";
    assert_eq!(page.eval(sources), json!(["changed", "b", "c"]));
}

#[test]
fn under_suspense_nothing_loads_or_counts_until_it_is_in_the_document() {
    let page = Page::open(site(), "/?suspense");
    page.wait_present("#waiting");
    until_eq(|| assets(&page), ["gate"]);
    page.frames(10);
    assert_eq!(assets(&page), ["gate"]);
    assert_eq!(page.eval(&noted("exposed")), 0);

    page.site().release("gate");
    page.wait_eq(&noted("loaded"), 1);
    page.wait_eq(&noted("exposed"), 1);
    page.frames(5);
    assert_eq!(assets(&page), ["gate", "near"]);
    page.scroll_into_view("#far");
    wait_state(&page, "#far", "loaded");
}

/// WebKit's driver cannot go offline.
mod not_webkit {
    use super::*;

    #[test]
    fn what_failed_offline_loads_when_the_network_returns_and_a_404_stops_at_its_limit() {
        let page = open("offline");
        page.set_offline(true);
        page.scroll_into_view("#good");
        page.wait_for(&noted("good failed"));
        page.wait_for(&noted("gone failed"));
        // A retry that was still due could reach the server before the `online` event starts over.
        wait_state(&page, "#gone", "error");
        assert!(assets(&page).is_empty());

        page.set_offline(false);
        wait_state(&page, "#good", "loaded");
        until_eq(|| page.log().count("gone"), 3);
        wait_state(&page, "#gone", "error");
        page.frames(10);
        assert_eq!(assets(&page), ["gone", "gone", "gone", "good"]);
    }
}
