//! The home page, as HTML that the gallery fetches: what the crate is, its figures, and the index of recipes.

mod comparison;

use std::fs;
use std::path::Path;

use catalog::{CHECKOUT, Group, Recipe};

use crate::api::Api;
use crate::code_block::{code_block, escape};
use crate::highlight::Highlighter;
use crate::{Result, kit};

pub fn write(site: &Path, groups: &[Group], highlighter: &Highlighter, api: &Api) -> Result<()> {
    let example = highlighter.linked(&fs::read_to_string("app/first_example.rs")?, api, "")?;
    let install = format!(
        "{}cargo add yew --features csr\ncargo add --path {CHECKOUT}/crates/yew-lazy\n",
        kit::commands()
    );
    let html = format!(
        include_str!("home.html"),
        first = groups
            .iter()
            .flat_map(|group| &group.recipes)
            .next()
            .ok_or("no recipes")?
            .slug,
        comparison = comparison::rows()?,
        install = code_block("Install (not published yet)", &install),
        example = code_block("Use", &example),
        index = groups.iter().map(section).collect::<String>(),
    );
    fs::create_dir_all(site.join("code"))?;
    Ok(fs::write(site.join("code/home.html"), html)?)
}

fn section(group: &Group) -> String {
    format!(
        "<section><h2>{}</h2><p>{}</p><ul>{}</ul></section>\n",
        escape(&group.title),
        escape(&group.summary),
        group.recipes.iter().map(card).collect::<String>(),
    )
}

/// `scripts/thumbnails` makes the images. The stylesheet shows one of the two, so only that one loads.
fn card(Recipe { slug, title, .. }: &Recipe) -> String {
    let images = ["light", "dark"].map(|theme| {
        format!("<img class=\"{theme}\" src=\"thumbnails/{slug}-{theme}.webp\" alt=\"\" width=\"480\" height=\"300\">")
    });
    format!(
        "<li><a href=\"#/{slug}\"><span>{}</span>{}</a></li>",
        images.concat(),
        escape(title)
    )
}
