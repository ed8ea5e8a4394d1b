//! Nothing public goes without a recipe, and no recipe without a test.

use std::fs;
use std::path::Path;

use e2e::root;

use crate::site;

#[test]
fn every_public_hook_and_component_is_in_a_recipe() {
    let mut api = catalog::public_api(&root().join("crates/yew-lazy")).unwrap();
    // One of each kind, to show that the library was read.
    for known in ["LazyImg", "use_in_view"] {
        assert!(
            api.iter().any(|name| name == known),
            "{known} is not among {api:?}"
        );
    }
    let recipes = site::recipes();
    api.retain(|name| !recipes.iter().any(|recipe| recipe.uses(name)));
    assert!(api.is_empty(), "no recipe uses {api:?}");
}

#[test]
fn every_recipe_is_opened_by_a_test_of_its_group() {
    let folder = root().join("tests/e2e/tests/gallery");
    let mut untested = Vec::new();
    for group in site::groups() {
        let module = folder.join(&group.module);
        let tests = text_of(&module) + &text_of(&module.with_extension("rs"));
        let slugs = group.recipes.into_iter().map(|recipe| recipe.slug);
        untested.extend(slugs.filter(|slug| !tests.contains(&format!("\"{slug}\")"))));
    }
    assert!(untested.is_empty(), "no test opens {untested:?}");
}

/// The text of a file, or of all files in a folder.
fn text_of(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries
            .map(|entry| text_of(&entry.unwrap().path()))
            .collect(),
        Err(_) => fs::read_to_string(path).unwrap_or_default(),
    }
}
