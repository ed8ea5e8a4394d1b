//! Screen readers, keyboards and reduced motion.

use e2e::{Key, Page, until};

use crate::fixture::{assets, open, site, visit, wait_state};
use crate::screenshot::red_pixels;

const KINDS: [&str; 4] = ["bare", "color", "blur", "html"];
const STATES: [&str; 4] = ["idle", "loading", "loaded", "error"];

fn open_states() -> Page {
    let page = open("states");
    for kind in KINDS {
        for state in STATES {
            wait_state(&page, &format!("#{kind}-{state}"), state);
        }
    }
    page.wait_count("[data-lazy-placeholder]", 3);
    page.wait_present("[data-lazy-placeholder=error]");
    page
}

#[test]
fn alt_text_is_painted_after_a_failure_and_not_before() {
    let page = open_states();
    for kind in ["bare", "color", "blur"] {
        until("alt text", || {
            red_pixels(&page, &format!("#{kind}-error")) > 20
        });
    }
    for id in ["#bare-idle", "#bare-loading", "#color-loading"] {
        assert_eq!(red_pixels(&page, id), 0, "{id}");
    }
}

#[test]
fn a_passing_block_stays_while_it_has_focus_and_then_leaves_its_box() {
    let page = open("focus");
    page.wait_present("#witness b");
    page.click("input");
    page.type_text("Ada");
    page.scroll_into_view("button");
    page.wait_count("#witness b", 0);
    page.frames(5);
    assert_eq!(page.eval("$('input').value"), "Ada");

    page.click("button");
    page.wait_count("input", 0);
    assert_eq!(page.eval("$('#form').offsetHeight"), 700);
}

#[test]
fn a_facade_is_a_named_button_that_hands_the_focus_to_its_frame() {
    let page = open("facade");
    until("a named button", || {
        let (role, name) = page.role_and_name("[data-lazy-facade]");
        role == "button" && name.contains("the map")
    });
    page.press(Key::Tab);
    page.wait_eq("document.activeElement.localName", "button");
    assert!(assets(&page).is_empty());

    page.press(Key::Enter);
    wait_state(&page, "iframe", "loaded");
    page.wait_eq("document.activeElement.localName", "iframe");
    page.press(Key::Tab);
    let inside = "$('iframe').contentDocument.activeElement.localName";
    page.wait_eq(inside, "button");
    assert_eq!(assets(&page), ["embed"]);
}

fn open_motion(preference: &str) -> Page {
    let page = Page::new(site());
    page.set_media(&[("prefers-reduced-motion", preference)]);
    visit(&page, "motion");
    wait_state(&page, "img", "loading");
    let background = "getComputedStyle($('img')).backgroundColor";
    page.wait_eq(background, "rgb(255, 0, 0)");
    page.site().release("picture");
    wait_state(&page, "img", "loaded");
    wait_state(&page, "video", "loaded");
    page
}

#[test]
fn without_a_preference_the_picture_fades_and_the_video_plays() {
    let page = open_motion("no-preference");
    page.wait_for("document.getAnimations().length > 0");
    page.wait_for("$('video').played.length > 0");
}

#[test]
fn with_reduced_motion_nothing_fades_or_plays_and_the_placeholder_goes() {
    let page = open_motion("reduce");
    let background = "getComputedStyle($('img')).backgroundColor";
    page.wait_eq(background, "rgba(0, 0, 0, 0)");
    page.frames(10);
    assert_eq!(page.eval("document.getAnimations().length"), 0);
    assert_eq!(page.eval("$('video').paused"), true);
}

/// Only DevTools gives the whole accessibility tree.
mod chromium {
    use e2e::json;

    use super::*;

    /// The role and name of every node of the accessibility tree that a reader is told of.
    fn accessibility_tree(page: &Page) -> Vec<(String, String)> {
        let tree = page.devtools("Accessibility.getFullAXTree", json!({}));
        let text =
            |property: &e2e::Value| property["value"].as_str().unwrap_or_default().to_owned();
        let nodes = tree["nodes"].as_array().unwrap().iter();
        nodes
            .filter(|node| node["ignored"] == false)
            .map(|node| (text(&node["role"]), text(&node["name"])))
            .collect()
    }

    #[test]
    fn in_every_state_a_reader_is_told_of_each_picture_once() {
        let page = open_states();
        let mut expected = Vec::new();
        for kind in KINDS {
            for state in STATES {
                // An error view may hold controls, which the role of an image would hide.
                let is_view = (kind, state) == ("html", "error");
                let role = if is_view { "group" } else { "image" };
                expected.push((role.to_owned(), format!("{kind}-{state}")));
            }
        }
        let pictures = || {
            let mut tree = accessibility_tree(&page);
            tree.retain(|(role, _)| role == "image" || role == "group");
            tree
        };
        e2e::until_eq(pictures, expected);
    }
}
