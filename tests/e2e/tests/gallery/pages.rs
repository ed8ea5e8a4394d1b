//! A tour of every page: its demo, its code, its console and its looks.

use e2e::Page;

use crate::{audit, site};

fn tour(group: &str) {
    let group = site::groups()
        .into_iter()
        .find(|other| other.module == group);
    let recipes = group.expect("a group of that name").recipes;
    assert!(!recipes.is_empty());

    let page = site::blank();
    let mut faults = Vec::new();
    let mut heard = Vec::new();
    for recipe in &recipes {
        site::show(&page, &recipe.slug);
        assert_shows_its_file(&page, recipe);
        let mut found = audit::looks(&page);
        let mut console = audit::console(&page);
        console.retain(|line| !heard.contains(line));
        heard.extend_from_slice(&console);
        found.extend(console);
        faults.extend(
            found
                .iter()
                .map(|fault| format!("{}: {fault}", recipe.slug)),
        );
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn assert_shows_its_file(page: &Page, recipe: &catalog::Recipe) {
    site::wait_for_code(page);
    assert_eq!(page.text("h1"), recipe.title);
    assert_eq!(page.text("#summary"), recipe.summary.replace('`', ""));
    assert_eq!(page.text("#source pre"), recipe.source);
    assert_eq!(page.text("#key-lines pre"), recipe.directives.key_lines);
    let app = catalog::App::of(recipe);
    assert_eq!(page.text("#dependencies pre"), app.dependencies);
    assert!(page.text("#commands pre").ends_with(&app.commands));
    let files: Vec<(String, String)> =
        page.get("$$('#files .listing').map((file) => [file.dataset.caption, file.querySelector('pre').textContent])");
    assert_eq!(files, app.files);
    assert!(
        page.count("#source .hl-keyword") > 0,
        "{} is not highlighted",
        recipe.slug
    );
}

macro_rules! tours {
    ($($test:ident: $group:literal,)*) => {
        $(#[test]
        fn $test() {
            tour($group);
        })*

        #[test]
        fn every_group_is_toured() {
            let groups: Vec<_> = site::groups().into_iter().map(|group| group.module).collect();
            assert_eq!(groups, [$($group),*]);
        }
    };
}

tours! {
    job_pages_are_sound: "jobs",
    image_pages_are_sound: "images",
    loading_pages_are_sound: "loading",
    media_pages_are_sound: "media",
    scrolling_pages_are_sound: "scrolling",
    visibility_pages_are_sound: "visibility",
    deferring_pages_are_sound: "deferring",
    exposure_pages_are_sound: "exposure",
}
