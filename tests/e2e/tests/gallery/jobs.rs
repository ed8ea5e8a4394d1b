//! Does with each recipe of the `jobs` group what its hint says.

mod comparison;

use e2e::{Key, Page};

use crate::pictures::{
    assert_waiting, requested, scroll_to_end, wait_file, wait_filled, wait_loaded,
};
use crate::site;

#[test]
fn the_hero_shows_a_preview_and_requests_only_the_best_format_and_crop() {
    let page = site::blank();
    page.site().hold("/pictures/");
    site::show(&page, "hero-image");
    page.wait_for("$('#demo img').style.backgroundImage.includes('data:image')");
    assert_eq!(page.attr("#demo img", "fetchpriority").unwrap(), "high");
    page.site().release("/pictures/");
    wait_file(&page, "img", "landscape/0-800.avif");
    assert_eq!(requested(&page), ["landscape/0-800.avif"]);

    page.set_viewport(560, 800);
    wait_file(&page, "img", "portrait/0-800.jpg");
    page.wait_for("$('#demo img').height > $('#demo img').width");
}

#[test]
fn product_cards_keep_their_boxes_take_small_files_and_try_again() {
    const HEIGHTS: &str = "$$('#demo article').map((card) => card.offsetHeight)";
    let page = site::blank();
    page.site().hold("/pictures/");
    page.site().fail("/1-400", 503);
    site::show(&page, "product-grid");
    page.wait_eq("$('#demo img').style.backgroundColor", "rgb(150, 104, 129)");
    let heights: Vec<u32> = page.get(HEIGHTS);

    page.site().release("/pictures/");
    e2e::until("a refusal", || {
        let log = page.log();
        (log.containing("/1-400").iter()).any(|hit| hit.status == Some(503))
    });
    page.site().release("/1-400");
    wait_file(&page, "article:nth-of-type(2) img", "landscape/1-400.jpg");

    page.scroll_into_view("#demo article:nth-of-type(8)");
    page.wait_text("#demo article:nth-of-type(8) .sorry", "No photo");
    wait_loaded(&page, "article:not(:nth-of-type(8)) img");
    page.wait_eq(HEIGHTS, heights);
    assert_eq!(page.log().count("/pictures/missing/7-400.jpg"), 4);
    assert!(page.log().containing("-800").is_empty());
}

#[test]
fn a_thumbnail_changes_the_main_image_which_stays_until_the_next_has_loaded() {
    const COVERED: &str = "$('#demo .main img').style.backgroundColor !== ''";
    let page = site::blank();
    page.site().hold("0-800");
    site::show(&page, "product-gallery-lightbox");
    page.wait_for(COVERED);
    page.site().release("0-800");
    wait_file(&page, ".main img", "0-800.jpg");
    page.site().hold("2-800");
    page.click("#demo .thumbnails button:nth-child(3)");
    page.wait_present("#demo .main img[data-lazy=loading]");
    page.frames(3);
    assert!(!page.get::<bool>(COVERED), "the placeholder came back");
    page.site().release("2-800");
    wait_file(&page, ".main img", "2-800.jpg");
}

#[test]
fn the_lightbox_requests_nothing_while_closed_and_follows_the_keyboard() {
    let page = site::open("product-gallery-lightbox");
    let large = || {
        let mut names = requested(&page);
        names.retain(|name| name.ends_with("-1200.jpg") || name.ends_with("-1600.jpg"));
        names
    };
    wait_loaded(&page, "button img");
    assert_waiting(&page, "dialog img");
    assert_eq!(large(), [""; 0]);

    page.focus("#demo .main");
    page.press(Key::Enter);
    wait_file(&page, "dialog img", "0-1200.jpg");
    page.press(Key::Left);
    wait_file(&page, "dialog img", "4-1200.jpg");
    page.wait_text("#demo output", "Islands, 5 of 5");
    page.click("#demo [aria-label=Next]");
    wait_file(&page, "dialog img", "0-1200.jpg");
    page.press(Key::Escape);
    page.wait_for("!$('#demo dialog').open && document.activeElement === $('#demo .main')");

    page.click("#demo .thumbnails button:nth-child(2)");
    wait_file(&page, ".main img", "1-800.jpg");
    assert_eq!(large(), ["landscape/0-1200.jpg", "landscape/4-1200.jpg"]);
}

#[test]
fn an_avatar_is_its_photo_then_its_fallback_then_its_initials() {
    let page = site::open("avatars");
    wait_file(&page, "article:nth-of-type(1) img", "square/0-200.jpg");
    wait_file(&page, "article:nth-of-type(3) img", "landscape/2-200.jpg");
    page.wait_present("#demo article:nth-of-type(4) img[data-lazy=error]");
    page.wait_eq("$$('#demo b').map((b) => b.textContent)", ["FW", "IF"]);
    let mut names = requested(&page);
    names.retain(|name| name.contains("/2-"));
    assert_eq!(names, ["missing/2-200.jpg", "landscape/2-200.jpg"]);
    page.assert_no_console_errors_but(&["missing"]);
}

#[test]
fn a_dense_screen_takes_the_dense_avatar_and_article_header() {
    let page = Page::at_scale(site::gallery("/"), 2.0);
    site::show(&page, "avatars");
    wait_file(&page, "img", "square/0-400.jpg");
    assert_eq!(page.log().containing("square/0-").len(), 1);

    site::show(&page, "markdown-article");
    page.wait_for("$('#demo header').style.backgroundImage.includes('3-1600.jpg')");
}

#[test]
fn the_markdown_is_rendered_and_only_what_is_near_loads() {
    let page = site::open("markdown-article");
    page.wait_text("#demo strong", "the Grey Tors");
    wait_file(&page, "img", "landscape/1-800.jpg");
    assert_waiting(&page, "picture img");
    assert!(page.log().containing("landscape/0-").is_empty());
    assert_eq!(page.log().count("/embeds/map.html"), 0);

    page.scroll_into_view("#demo [alt^=Islands]");
    wait_file(&page, "[alt^=Islands]", "landscape/4-800.jpg");
    scroll_to_end(&page, ".markdown-article");
    wait_file(&page, "picture img", "landscape/0-800.webp");
    page.wait_present("#demo iframe[data-lazy=loaded]");
    page.assert_no_console_errors();
}

#[test]
fn the_feed_keeps_its_photos_and_its_place_after_back_and_goes_on() {
    const TOP: &str = "$('#demo .router-feed').scrollTop";
    let page = site::open("router-feed");
    let scroll_until = |count: usize| {
        page.wait_for(&format!(
            "$$('#demo img').length >= {count} || ({TOP} = 1e6, false)"
        ));
    };
    scroll_until(18);
    page.run(&format!("{TOP} = 300"));
    wait_filled(&page, ".router-feed");
    page.frames(3);
    page.click("#demo a[href$='/7']");
    wait_file(&page, ".large", "landscape/7-800.jpg");
    page.wait_eq("location.hash", "#/router-feed/7");

    page.back();
    page.wait_eq(TOP, 300);
    assert!(page.count("#demo img") >= 18);
    wait_filled(&page, ".router-feed");
    scroll_until(36);
    let names = Vec::from_iter((0..36).map(|id| format!("Landscape {id}")));
    page.wait_eq("$$('#demo img').map((image) => image.alt)", names);
    page.wait_text("#demo [role=status]", "That is all");

    page.forward();
    wait_file(&page, ".large", "landscape/7-800.jpg");
    page.click_text("#demo a", "All photos");
    page.wait_count("#demo img", 36);
    page.assert_no_console_errors();
}

#[test]
fn the_cdns_rules_build_each_url_in_order_the_previews_too() {
    let page = site::blank();
    page.site().hold("7-800");
    site::show(&page, "image-cdn");
    page.wait_for("$('#demo img').style.backgroundImage.includes('landscape/7-24.jpg?quality=80')");
    page.site().release("7-800");
    let query = "?quality=80&v=1&format=webp";
    wait_file(&page, "img", &format!("/landscape/7-800.jpg{query}"));
    page.wait_text("#demo figure:nth-of-type(2)", &format!("4-200.jpg{query}"));

    page.click_text("#demo button", "Publish");
    page.wait_for("$$('#demo figcaption').every((it) => it.textContent.includes('&v=2&'))");
    page.assert_no_console_errors();
}
