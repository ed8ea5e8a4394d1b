//! Components in a paragraph, a table body and a grid.

use e2e::{Page, until};

use crate::fixture::open;

/// The tag and box of every element in a case, measured from the case's corner.
fn boxes(page: &Page, case: &str) -> Vec<String> {
    page.get(&format!(
        "$$('{case} *').map((element) => {{
            const box = element.getBoundingClientRect(), corner = $('{case}').getBoundingClientRect();
            const sides = [box.x - corner.x, box.y - corner.y, box.width, box.height];
            return `${{element.localName}} ${{sides.map((side) => side.toFixed(1))}}`;
        }})"
    ))
}

#[test]
fn components_lie_as_plain_markup_does_before_and_after_they_load() {
    let page = open("layout");
    page.wait_count("#lazy [data-lazy=loading]", 3);
    page.wait_count("#lazy [data-lazy=loaded]", 3);
    page.wait_for("$$('#plain img').every((image) => image.naturalWidth)");
    let plain = boxes(&page, "#plain");
    e2e::until_eq(|| boxes(&page, "#lazy"), plain.clone());

    for name in ["a", "b", "c"] {
        page.site().release(name);
    }
    page.wait_count("#lazy [data-lazy=loaded]", 6);
    assert_eq!(boxes(&page, "#lazy"), plain);
}

#[test]
fn a_target_with_no_box_warns() {
    let page = open("boxless");
    until("the warning", || {
        let warnings = page.console_warnings();
        warnings.iter().any(|text| text.contains("has no box"))
    });
}
