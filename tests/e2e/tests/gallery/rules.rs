//! What every recipe's files are held to, with no browser.

use std::fs;

use e2e::root;

use crate::site;

/// What fits the listing's box in a window that is 1280px wide.
const LONGEST_LINE: usize = 100;
const KEY_LINES: usize = 16;

#[test]
fn every_line_fits_the_box() {
    let mut long = Vec::new();
    for recipe in site::recipes() {
        let app = catalog::App::of(&recipe);
        let texts = app
            .files
            .iter()
            .map(|(_, text)| text)
            .chain([&recipe.source]);
        let lines = texts
            .flat_map(|text| text.lines())
            .filter(|line| line.chars().count() > LONGEST_LINE);
        long.extend(lines.map(|line| format!("{}: {line}", recipe.slug)));
    }
    assert!(long.is_empty(), "{}", long.join("\n"));
}

#[test]
fn every_recipe_marks_a_few_key_lines() {
    let mut recipes = site::recipes();
    recipes.retain(|recipe| !(1..=KEY_LINES).contains(&key_lines(recipe)));
    let slugs: Vec<_> = recipes.iter().map(|recipe| &recipe.slug).collect();
    assert!(
        slugs.is_empty(),
        "{slugs:?} need 1 to {KEY_LINES} lines between `//> key` and `//> end`"
    );
}

#[test]
fn every_recipe_has_thumbnails_and_none_is_left_over() {
    let folder = fs::read_dir(root().join("app/thumbnails")).unwrap();
    let mut found: Vec<_> = folder
        .map(|file| file.unwrap().file_name().into_string().unwrap())
        .collect();
    let recipes = site::recipes();
    let files = recipes
        .iter()
        .flat_map(|recipe| ["dark", "light"].map(|theme| format!("{}-{theme}.webp", recipe.slug)));
    let mut wanted: Vec<_> = files.collect();
    found.sort();
    wanted.sort();
    assert_eq!(
        found, wanted,
        "run scripts/thumbnails, and delete those of recipes that are gone"
    );
}

fn key_lines(recipe: &catalog::Recipe) -> usize {
    let lines = recipe.directives.key_lines.lines();
    lines.filter(|line| *line != "// …").count()
}
