//! The home page.

use std::fs;

use e2e::{Page, root};

use crate::{audit, site};

fn open() -> Page {
    let page = site::blank();
    page.goto("/");
    site::wait_for_code(&page);
    page
}

#[test]
fn it_holds_the_install_line_the_example_and_a_link_to_every_recipe() {
    let page = open();
    page.wait_text(
        "#install pre",
        "cargo add --path ../yew-lazy/crates/yew-lazy",
    );
    let example = fs::read_to_string(root().join("app/first_example.rs")).unwrap();
    assert_eq!(page.text("#example pre"), example);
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
fn its_figures_are_those_of_the_performance_page_and_include_losses() {
    let page = open();
    let rows: Vec<[String; 2]> = page.get(
        "$$('#comparison dl > div').map((row) => [...row.querySelectorAll('dd')].map((dd) => dd.textContent.split(' ')[1]))",
    );
    let (size, timed) = rows.split_last().expect("rows");
    let manual = fs::read_to_string(root().join("docs/performance.md")).unwrap();
    let first_cells = |line: &str| -> Vec<String> {
        let cells = line.split("| ").skip(2).take(2);
        cells
            .map(|cell| cell.split(' ').next().unwrap().into())
            .collect()
    };
    for row in timed {
        assert!(
            manual.lines().any(|line| first_cells(line) == row),
            "{row:?}"
        );
    }

    let number = |text: &String| text.replace(',', "").parse::<f64>().unwrap();
    let added = manual
        .lines()
        .find(|line| line.starts_with("| Added by `LazyImg`"));
    assert!((number(&size[0]) - number(&first_cells(added.unwrap())[0])).abs() <= 0.55);
    assert!(
        rows.iter()
            .any(|[ours, native]| number(ours) < number(native))
    );
    assert!(
        rows.iter()
            .any(|[ours, native]| number(ours) > number(native))
    );
}

#[test]
fn the_index_loads_the_thumbnails_of_its_theme_as_they_come_near() {
    let page = site::blank();
    page.set_media(&[("prefers-color-scheme", "dark")]);
    page.goto("/");
    let shown = "$$('#home li:first-child img').slice(0, 2).map((img) => img.offsetWidth > 0 && img.naturalWidth)";
    page.wait_eq(shown, (false, 480));
    let requested = page.log().containing("/thumbnails/").len();
    assert!(requested < site::recipes().len(), "{requested}");
    assert!(page.log().containing("-light.webp").is_empty());

    page.click("#theme");
    page.wait_eq(shown, (480, false));
    // A later site may be given this port, and with it this storage.
    page.run("localStorage.clear()");
}
