//! One visit to a routed shop, made with plain images and again with `LazyImg`.

use std::collections::BTreeMap;

use e2e::{Page, until};
use serde::Deserialize;

use crate::fixture::{assets, site, visit};
use crate::screenshot::Screenshot;

#[derive(Debug, Deserialize)]
struct Seen {
    name: String,
    place: [f64; 4],
    painted: bool,
}

/// What one step of the visit showed.
struct Step {
    name: &'static str,
    frames: Vec<Vec<Seen>>,
    end: Screenshot,
    /// The photos that were then as near as Chromium loads them. Other engines stop sooner.
    in_reach: Vec<String>,
}

impl Step {
    /// The boxes that each photo had, one after another.
    fn boxes(&self) -> BTreeMap<&str, Vec<[f64; 4]>> {
        let mut boxes = BTreeMap::<_, Vec<_>>::new();
        for seen in self.frames.iter().flatten() {
            let known = boxes.entry(seen.name.as_str()).or_default();
            if !known.last().is_some_and(|last| is_close(last, &seen.place)) {
                known.push(seen.place);
            }
        }
        boxes
    }

    /// How many frames lacked a picture whose name is among `names`.
    fn blank_frames(&self, names: &[String]) -> usize {
        let is_blank = |seen: &Seen| !seen.painted && names.contains(&seen.name);
        let frames = self.frames.iter();
        frames.filter(|frame| frame.iter().any(is_blank)).count()
    }

    fn names_at_the_end(&self) -> Vec<String> {
        let last = self.frames.last().unwrap();
        last.iter().map(|seen| seen.name.clone()).collect()
    }
}

fn is_close(ours: &[f64; 4], theirs: &[f64; 4]) -> bool {
    (ours.iter().zip(theirs)).all(|(ours, theirs)| (ours - theirs).abs() <= 1.0)
}

fn end_step(page: &Page, name: &'static str) -> Step {
    page.frames(5);
    Step {
        name,
        frames: page.get("film.splice(0)"),
        end: Screenshot::of(page),
        in_reach: page.get("within(1250)"),
    }
}

fn settle(page: &Page, photo: &str, name: &'static str) -> Step {
    page.wait_for(&format!(
        "onScreen().some(({{ name }}) => name === '{photo}') && onScreen().every(({{ painted }}) => painted)"
    ));
    end_step(page, name)
}

/// The steps, and the pictures that were requested, in order.
fn shop(fixture: &str) -> ([Step; 6], Vec<String>) {
    let page = Page::new(site());
    page.before_load(include_str!("shop.js"));
    visit(&page, fixture);
    let open = settle(&page, "hero", "open");
    page.scroll_into_view("[data-photo=card-40]");
    let scroll = settle(&page, "card-41", "scroll");
    page.click("[data-photo=card-41]");
    let product = settle(&page, "main", "product");
    // A real click would leave the button looking pressed, and the screenshots would differ.
    page.run("$('[data-photo=thumb-1]').click()");
    until("the second view", || {
        assets(&page).contains(&"view-41-1".into())
    });
    let waiting = end_step(&page, "thumbnail, waiting");
    page.site().release("view-41-1");
    page.wait_for("$('img').complete && $('img').currentSrc.endsWith('view-41-1')");
    let changed = settle(&page, "main", "thumbnail, loaded");
    page.back();
    page.wait_present("[data-photo=hero]");
    // Not every browser restores the scroll of a page that was not there yet.
    page.scroll_into_view("[data-photo=card-40]");
    let back = settle(&page, "card-41", "back");
    page.screenshot(fixture);
    page.assert_no_console_errors();
    let mut requests = page.log().names();
    requests.retain(|name| !name.starts_with('/'));
    ([open, scroll, product, waiting, changed, back], requests)
}

#[test]
fn no_frame_box_or_order_of_requests_is_worse_than_in_the_plain_shop() {
    let (plain, plain_requests) = shop("shop-plain");
    let (lazy, requests) = shop("shop-lazy");

    for (ours, theirs) in lazy.iter().zip(&plain) {
        let (step, plain_boxes) = (ours.name, theirs.boxes());
        assert_eq!(ours.names_at_the_end(), theirs.names_at_the_end(), "{step}");
        for (name, boxes) in ours.boxes() {
            // Before the scroll is restored, the shops may show different rows for a frame.
            let Some(last) = plain_boxes.get(name).and_then(|boxes| boxes.last()) else {
                continue;
            };
            let stays = boxes.iter().all(|place| is_close(place, last));
            assert!(stays, "{step}: {name} had {boxes:?}, and not {last:?}");
        }
        let differing = ours.end.share_differing_from(&theirs.end);
        assert!(
            differing < 0.002,
            "{step}: {differing} of the pixels differ"
        );
    }

    let [open, scroll, product, waiting, changed, back] = &lazy;
    assert_eq!(
        waiting.end.share_differing_from(&product.end),
        0.0,
        "the old view stays"
    );
    assert!(changed.end.share_differing_from(&product.end) > 0.1);
    let seen = [open.names_at_the_end(), scroll.names_at_the_end()].concat();
    assert_eq!(
        back.blank_frames(&seen),
        0,
        "what was seen is back in the first paint"
    );

    // The server may log requests that leave together in any order, but there are only six connections.
    let place = |name: &str| requests.iter().position(|other| other == name).unwrap();
    assert!(place("hero") < 6, "{requests:?}");
    let first_screen = open.names_at_the_end().len();
    for name in open.names_at_the_end().iter().skip(1) {
        assert!(
            place(&format!("{name}-400")) < first_screen + 6,
            "{requests:?}"
        );
    }
    let needless: Vec<_> = (requests.iter())
        .filter(|name| name.ends_with("-800"))
        .collect();
    assert!(needless.is_empty(), "{needless:?}");
    for name in &requests {
        let count = |requests: &[String]| requests.iter().filter(|other| *other == name).count();
        let mut in_reach = plain.iter().flat_map(|step| &step.in_reach);
        let is_in_reach = in_reach.any(|photo| *name == format!("{photo}-400"));
        assert!(
            count(&requests) <= count(&plain_requests).max(is_in_reach.into()),
            "{name}\n{requests:?}\n{plain_requests:?}"
        );
    }
}
