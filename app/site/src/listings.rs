//! The part of each recipe's page that is under its demo, as HTML that the gallery fetches.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use catalog::{App, Recipe};

use crate::api::Api;
use crate::code_block::{code_block, escape};
use crate::highlight::Highlighter;
use crate::{Result, kit};

const LAST_STEP: &str = "</li><li><p>Run <code>trunk serve --port 8081</code>. \
    Any sample images are copied from the <code>yew-lazy</code> folder, until you put in your own.</p></li></ol>";

pub fn write(
    site: &Path,
    groups: &[catalog::Group],
    highlighter: &Highlighter,
    api: &Api,
) -> Result<()> {
    let folder = site.join("code");
    fs::create_dir_all(&folder)?;
    let items = catalog::public_api(Path::new("crates/yew-lazy"))?;
    for recipe in groups.iter().flat_map(|group| &group.recipes) {
        let html = listings(recipe, &items, highlighter, api)?;
        fs::write(folder.join(format!("{}.html", recipe.slug)), html)?;
    }
    Ok(())
}

fn listings(
    recipe: &Recipe,
    items: &[String],
    highlighter: &Highlighter,
    api: &Api,
) -> Result<String> {
    let block = |caption: &str, text: &str| -> Result<String> {
        let code = match caption.rsplit('.').next() {
            Some(language @ ("html" | "md")) => highlighter.in_language(language, text)?,
            _ => highlighter.linked(text, api, "")?,
        };
        Ok(code_block(caption, &code))
    };
    let link = |name: &&str| format!(" <a href=\"reference/{name}.html\"><code>{name}</code></a>");
    let links: String = recipe.api(items).iter().map(link).collect();

    let mut html = format!(
        "<div id=\"key-lines\">{}</div>",
        block("The lines that matter", &recipe.directives.key_lines)?
    );
    if !links.is_empty() {
        write!(html, "<p id=\"api\">In the reference:{links}</p>")?;
    }

    let path = format!("src/{}.rs", recipe.module);
    write!(
        html,
        "<div id=\"source\">{}</div>",
        block(&path, &recipe.source)?
    )?;

    let app = App::of(recipe);
    write!(
        html,
        "<h2>Run it in your own app</h2><ol id=\"steps\">\
         <li id=\"commands\"><p>{}</p>{}</li>\
         <li id=\"dependencies\"><p>Add its dependencies.</p>{}</li>\
         <li id=\"files\"><p>Save the recipe above as <code>{path}</code>, and add these files.</p>",
        kit::EXPLANATION,
        code_block("Terminal", &(kit::commands() + &escape(&app.commands))),
        block("Cargo.toml, under [dependencies]", &app.dependencies)?,
    )?;
    for (name, text) in &app.files {
        html += &block(name, text)?;
    }
    Ok(html + LAST_STEP)
}
