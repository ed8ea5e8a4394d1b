//! The first screen.

use std::fs;

use e2e::{Page, root};

use crate::{audit, site};

const LOADED: &str = "#conveyor img[data-lazy=loaded]";
const RUNNING: &str = "$('#conveyor').getAnimations({ subtree: true })
    .filter((animation) => animation.animationName && animation.playState === 'running').length";

fn show(page: &Page) {
    page.goto("/");
    page.wait_present(LOADED);
    page.wait_count("[data-listing=ready]", 2);
}

#[test]
fn it_holds_the_install_line_the_example_and_a_link_to_every_recipe() {
    let page = site::blank();
    show(&page);
    page.wait_text("#install code", "cargo add yew-lazy");
    let example = fs::read_to_string(root().join("app/first_example.rs")).unwrap();
    assert_eq!(page.text("#example code"), example);
    assert!(page.get::<bool>("$('#example').getBoundingClientRect().bottom <= innerHeight"));

    let links: Vec<String> = page.get("$$('#home li a').map((link) => link.hash.slice(2))");
    let slugs: Vec<_> = site::recipes()
        .into_iter()
        .map(|recipe| recipe.slug)
        .collect();
    assert_eq!(links, slugs);
    assert_eq!(audit::looks(&page), [""; 0]);
    assert_eq!(audit::console(&page), [""; 0]);
}

#[test]
fn the_conveyor_stands_still_under_reduced_motion_and_loads_as_it_plays() {
    let page = site::blank();
    page.set_media(&[("prefers-reduced-motion", "reduce")]);
    show(&page);
    // Three of the five rows start above the line.
    page.wait_count(LOADED, 9);
    page.frames(5);
    page.wait_eq(RUNNING, 0);
    assert_eq!(page.log().containing("/pictures/").len(), 9);

    page.click_text("#conveyor button", "Play");
    page.wait_eq(RUNNING, 5);
    e2e::until("another row to be requested", || {
        page.log().containing("/pictures/").len() > 9
    });
    page.click_text("#conveyor button", "Pause");
    page.wait_eq(RUNNING, 0);
}
