//! Finding a recipe: by the words that people type, and by an address that they kept.

use e2e::Key;

use crate::site;

const LISTED: &str = "$$('#recipes li a').map((link) => link.hash.slice(2))";

#[test]
fn the_filter_finds_what_people_type() {
    let page = site::open("detectors");
    for (typed, slug) in [
        ("image", "grid"),
        ("Images", "hero-image"),
        ("photos", "product-grid"),
        ("srcset", "responsive"),
        ("blurhash", "placeholders"),
        ("BlurHash ", "placeholders"),
        ("priority", "hero-image"),
        ("LCP", "hero-image"),
        ("SSR", "print-everything"),
        ("skeleton", "placeholders"),
        ("avatar", "avatars"),
        ("router", "router-feed"),
        ("yew-router", "router-feed"),
        ("cdn", "image-cdn"),
        ("light box", "product-gallery-lightbox"),
        ("markdown", "markdown-article"),
        ("loading=\"lazy\"", "native-lazy-comparison"),
        ("<LazyVideo />", "video-in-view"),
        ("use_in_view()", "in-view-basics"),
    ] {
        page.set_value("#filter", "zebra");
        page.wait_count("#recipes li a", 0);
        page.set_value("#filter", typed);
        page.wait_for(&format!("{LISTED}.includes('{slug}') /* {typed} */"));
        assert!(
            page.count("#recipes li a") < site::recipes().len(),
            "{typed}"
        );
    }
}

#[test]
fn enter_prefers_a_recipe_of_that_name_and_the_manual_is_offered_too() {
    let page = site::open("detectors");
    page.focus("#filter");
    page.type_text("placeholder");
    page.wait_for(&format!("{LISTED}.indexOf('placeholders') > 0"));
    page.press(Key::Enter);
    site::wait_for_demo(&page, "placeholders");

    page.set_value("#filter", "a&b <é>");
    page.wait_eq(
        "new URL($('#search-manual').href).searchParams.get('q')",
        "a&b <é>",
    );
}

/// `addresses.txt` holds the addresses that people may have kept. Add one before you rename its recipe.
#[test]
fn every_known_address_has_a_recipe() {
    let recipes = site::recipes();
    let mut lost: Vec<_> = include_str!("addresses.txt")
        .lines()
        .map(String::from)
        .collect();
    assert!(!lost.is_empty());
    lost.retain(|slug| {
        !recipes
            .iter()
            .any(|recipe| recipe.slug == *slug || recipe.directives.replaces.contains(slug))
    });
    assert_eq!(lost, [""; 0]);
}

#[test]
fn an_old_address_becomes_the_new_one_and_does_not_trap_back() {
    let page = site::blank();
    page.goto("/#/raw-html");
    site::wait_for_demo(&page, "markdown-article");
    page.wait_eq("location.hash", "#/markdown-article");

    // By a click, since WebKit's Back skips what a script added with no gesture.
    page.run("$('.brand').href = '#/url-rules'");
    page.click(".brand");
    site::wait_for_demo(&page, "image-cdn");
    page.wait_eq("location.hash", "#/image-cdn");
    page.back();
    site::wait_for_demo(&page, "markdown-article");
}
