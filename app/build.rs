//! Turns the recipes' headers into the table that the navigation and the router read.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

#[path = "src/recipes/jobs/markdown_article/build.rs"]
mod markdown_article;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src/recipes");
    println!("cargo::rerun-if-changed=../crates/yew-lazy/src");
    markdown_article::main();
    let api = catalog::public_api(Path::new("../crates/yew-lazy"))?;

    let mut table = String::from("&[");
    for group in catalog::read(Path::new("."))? {
        let catalog::Group { module, title, .. } = &group;
        write!(table, "Group {{ title: {title:?}, recipes: &[")?;
        for recipe in &group.recipes {
            let catalog::Recipe {
                slug,
                title,
                summary,
                hint,
                directives,
                ..
            } = recipe;
            writeln!(
                table,
                "Recipe {{ slug: {slug:?}, title: {title:?}, summary: {summary:?}, hint: {hint:?}, api: &{:?}, \
                 words: {:?}, replaces: &{:?}, monitored: {}, real_network: {}, \
                 demo: demo::<crate::recipes::{module}::{}::Demo> }},",
                recipe.api(&api),
                recipe.search_words(&api),
                directives.replaces,
                !directives.monitor_off,
                directives.real_network,
                recipe.module,
            )?;
        }
        table += "] },";
    }
    table += "]";
    Ok(fs::write(
        Path::new(&env::var("OUT_DIR")?).join("groups.rs"),
        table,
    )?)
}
