//! What a user runs and pastes to make an app of one recipe.

use crate::Recipe;
use crate::dependencies::dependencies;

/// Where the user keeps the download or a clone, as seen from their own crate.
pub const CHECKOUT: &str = "../yew-lazy";

/// The folders of `app/assets`.
const ASSETS: [&str; 3] = ["pictures", "clips", "embeds"];

/// An app that shows one recipe.
#[derive(Debug, Clone, PartialEq)]
pub struct App {
    /// Commands to run in the new crate, one on each line. May be empty.
    pub commands: String,
    /// Lines for the end of the `Cargo.toml` that `cargo new` wrote, which is under `[dependencies]`.
    pub dependencies: String,
    /// Each path in the crate and its text, apart from `Cargo.toml` and the recipe itself.
    pub files: Vec<(String, String)>,
}

impl App {
    /// The app for `recipe`.
    pub fn of(recipe: &Recipe) -> Self {
        let mut app = Self {
            commands: String::new(),
            dependencies: dependencies(&recipe.source),
            files: Vec::new(),
        };
        let module = &recipe.module;
        let mut modules = format!("mod {module};\n");
        if recipe.source.contains("crate::images") {
            modules.insert_str(0, "mod images;\n");
            app.commands = format!(
                "cargo install --locked --path {CHECKOUT}/crates/yew-lazy-images\n\
                 cp -R {CHECKOUT}/app/photos .\n"
            );
        }
        if let Some((_, script)) = recipe.files.iter().find(|(name, _)| name == "build.rs") {
            app.dependencies += &format!("\n[build-dependencies]\n{}", dependencies(script));
        }
        let main = format!(
            "{modules}\nfn main() {{\n    yew::Renderer::<{module}::Demo>::new().render();\n}}\n"
        );
        app.files.push(("index.html".into(), page(recipe)));
        app.files.push(("src/main.rs".into(), main));
        app.files.extend_from_slice(&recipe.files);
        app
    }
}

/// It has Trunk copy the folders that the recipe names.
fn page(recipe: &Recipe) -> String {
    let texts = || {
        recipe
            .files
            .iter()
            .map(|(_, text)| text)
            .chain([&recipe.source])
    };
    let links: String = ASSETS
        .iter()
        .filter(|folder| texts().any(|text| text.contains(&format!("{folder}/"))))
        .map(|folder| {
            format!(
                "    <link data-trunk rel=\"copy-dir\" href=\"{CHECKOUT}/app/assets/{folder}\">\n"
            )
        })
        .collect();
    format!(
        "<!doctype html>\n<html lang=\"en\">\n  <head>\n    <meta charset=\"utf-8\">\n    \
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n{links}  </head>\n  \
         <body style=\"max-width: 56rem; margin: auto; padding: 1rem; font-family: system-ui\"></body>\n</html>\n"
    )
}
