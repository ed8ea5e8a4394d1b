//! Does to a new crate what a recipe's page tells the user to do, apart from running commands.
//!
//! `cargo run -p catalog --example paste -- hero-image ../my-app`

use std::error::Error;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let [slug, folder] = arguments.as_slice() else {
        return Err("usage: paste RECIPE FOLDER".into());
    };
    let groups = catalog::read(&Path::new(env!("CARGO_MANIFEST_DIR")).join(".."))?;
    let mut recipes = groups.iter().flat_map(|group| &group.recipes);
    let recipe = recipes
        .find(|recipe| recipe.slug == *slug)
        .ok_or(format!("there is no recipe {slug}"))?;

    let (app, folder) = (catalog::App::of(recipe), Path::new(folder));
    let manifest = folder.join("Cargo.toml");
    fs::write(
        &manifest,
        fs::read_to_string(&manifest)? + &app.dependencies,
    )?;
    for (path, text) in &app.files {
        fs::write(folder.join(path), text)?;
    }
    Ok(fs::write(
        folder.join(format!("src/{}.rs", recipe.module)),
        &recipe.source,
    )?)
}
