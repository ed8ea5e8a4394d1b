//! Addresses, the filter, the menu, the keyboard and the theme.

use e2e::{Key, Page};

use crate::{audit, site};

const LISTED: &str = "$$('#recipes li a').map((link) => link.hash.slice(2))";
const BACKGROUND: &str = "getComputedStyle(document.body).backgroundColor";
const LIGHT: &str = "rgb(250, 248, 244)";
const DARK: &str = "rgb(16, 22, 21)";

fn link(slug: &str) -> String {
    format!("#recipes a[href='#/{slug}']")
}

/// The last two recipes: the first ones are the heaviest.
fn two_recipes() -> [catalog::Recipe; 2] {
    site::recipes().last_chunk().expect("two recipes").clone()
}

#[test]
fn an_address_survives_reload_back_and_forward() {
    let [first, second] = two_recipes();
    let page = site::open(&first.slug);
    page.click(&link(&second.slug));
    site::wait_for_demo(&page, &second.slug);
    page.run("window.old = true");
    page.reload();
    page.wait_for("!window.old");
    site::wait_for_demo(&page, &second.slug);
    page.wait_eq("document.title", format!("{} · yew-lazy", second.title));
    page.wait_text("#recipes [aria-current=page]", &second.title);

    page.back();
    site::wait_for_demo(&page, &first.slug);
    page.forward();
    site::wait_for_demo(&page, &second.slug);
}

#[test]
fn the_next_recipe_starts_at_its_top_with_the_focus() {
    let [first, second] = two_recipes();
    let page = site::open(&first.slug);
    page.click("a[rel=next]");
    site::wait_for_demo(&page, &second.slug);
    page.wait_eq("[scrollY, document.activeElement.tagName]", (0, "MAIN"));
}

#[test]
fn a_mistyped_address_is_mended_or_explained() {
    let [recipe, _] = two_recipes();
    let page = site::blank();
    page.goto("/#/no/such/page");
    page.wait_present("#not-found");
    page.goto(&format!("/#{}", recipe.slug));
    site::wait_for_demo(&page, &recipe.slug);
    page.goto("/#//");
    page.wait_present("#home");
    page.assert_no_console_errors();
}

#[test]
fn the_filter_narrows_the_list_and_enter_opens_the_first_match() {
    let recipes = site::recipes();
    let page = site::open(&two_recipes()[0].slug);
    page.wait_eq(&format!("{LISTED}.length"), recipes.len());

    page.focus("#filter");
    page.type_text("LAZYIFRAME");
    let named = |recipe: &&catalog::Recipe| {
        recipe.uses("LazyIframe") || recipe.summary.contains("LazyIframe")
    };
    let expected: Vec<_> = recipes
        .iter()
        .filter(named)
        .map(|recipe| &recipe.slug)
        .collect();
    page.wait_eq(LISTED, &expected);
    page.wait_text(
        "#recipes [role=status]",
        &format!("{} of {}", expected.len(), recipes.len()),
    );
    page.press(Key::Enter);
    site::wait_for_demo(&page, expected[0]);

    page.set_value("#filter", "lazyiframe zebra");
    page.wait_text("#recipes [role=status]", "No recipe matches");
    assert_eq!(page.count("#recipes li a"), 0);
}

#[test]
fn the_keyboard_skips_to_the_content_and_on_to_the_code_with_visible_focus() {
    let page = site::open(&two_recipes()[0].slug);
    let focused =
        "[document.activeElement.id, getComputedStyle(document.activeElement).outlineStyle]";
    page.press(Key::Tab);
    page.wait_eq(focused, ("skip", "solid"));
    page.wait_for("$('#skip').getBoundingClientRect().top >= 0");
    page.press(Key::Enter);
    page.wait_eq("document.activeElement.tagName", "MAIN");
    page.press(Key::Tab);
    page.wait_eq(focused, ("to-code", "solid"));
    page.press(Key::Enter);
    page.wait_for("scrollY > 0 && document.activeElement.id === 'code'");
    page.press(Key::Tab);
    page.wait_for("document.activeElement === $('#key-lines button')");
}

#[test]
fn on_a_narrow_screen_the_list_is_a_menu() {
    let [first, second] = two_recipes();
    let shown = "$('#recipes').offsetHeight > 0";
    let page = site::blank();
    page.set_viewport(360, 800);
    site::show(&page, &first.slug);
    page.wait_eq(shown, false);

    page.click("#menu");
    page.wait_eq(shown, true);
    page.focus("#filter");
    page.press(Key::Escape);
    page.wait_eq(
        &format!("[{shown}, document.activeElement.id]"),
        (false, "menu"),
    );

    page.click("#menu");
    page.click(&link(&second.slug));
    site::wait_for_demo(&page, &second.slug);
    page.wait_eq(shown, false);
}

#[test]
fn the_theme_follows_the_system_until_it_is_chosen_and_then_survives_a_reload() {
    let page = site::blank();
    page.set_media(&[("prefers-color-scheme", "dark")]);
    site::show(&page, &two_recipes()[0].slug);
    page.wait_eq(BACKGROUND, DARK);
    page.click("#theme");
    page.wait_eq(BACKGROUND, LIGHT);

    page.run("window.old = true");
    page.reload();
    page.wait_for("!window.old && $('#theme').title === 'Use the dark theme'");
    page.wait_eq(BACKGROUND, LIGHT);
    page.click("#theme");
    page.wait_eq(BACKGROUND, DARK);
    // A later site may be given this port, and with it this storage.
    page.run("localStorage.clear()");
}

#[test]
fn the_site_works_from_a_sub_path() {
    let page = Page::open(site::gallery("/docs/v1/"), "/docs/v1/");
    site::wait_for_code(&page);
    page.click("#home .start");
    page.wait_present("#demo img[data-lazy=loaded]");
    site::wait_for_code(&page);
    let mut strays = page.log().names();
    strays.retain(|name| !name.starts_with("/docs/v1/") && name != "/favicon.ico");
    assert_eq!(strays, [""; 0]);
    assert_eq!(audit::console(&page), [""; 0]);
}
