//! Takes a screenshot of each demo in both themes, for `scripts/thumbnails`, and prints a line for each:
//! its name, the part that is the demo as `width:height:left:top`, and its file.

use std::env;

use e2e::{Page, built, root, serve};

/// Narrow, so that text is still legible in a thumbnail.
const VIEWPORT: (u32, u32) = (680, 900);

const SETTLED: &str = "$$('#demo [data-lazy=loading]:not([loading=lazy])').length === 0";

const DEMO: &str =
    "(({ width, left, top }) => [width, width * 5 / 8, left, top].map(Math.round).join(':'))
    ($('#demo').getBoundingClientRect())";

fn main() -> Result<(), String> {
    let named: Vec<String> = env::args().skip(1).collect();
    let groups = catalog::read(&root().join("app"))?;
    let slugs = groups
        .iter()
        .flat_map(|group| &group.recipes)
        .map(|recipe| &recipe.slug);
    let page = Page::new(serve(built("gallery"), "/"));
    page.set_viewport(VIEWPORT.0, VIEWPORT.1);
    for slug in slugs.filter(|slug| named.is_empty() || named.contains(slug)) {
        page.goto(&format!("/#/{slug}"));
        page.wait_present(&format!("#demo[data-recipe='{slug}'] > *"));
        page.run("$('#demo').style.minHeight = `${$('#demo').offsetWidth * 5 / 8}px`");
        page.frames(30);
        page.wait_for(SETTLED);
        for theme in ["light", "dark"] {
            page.set_media(&[("prefers-color-scheme", theme)]);
            page.frames(30);
            let name = format!("{slug}-{theme}");
            println!(
                "{name} {} {}",
                page.get::<String>(DEMO),
                page.screenshot(&name).display()
            );
        }
    }
    Ok(())
}
