//! The server-rendered example, with scripts off and with the wasm missing, late and on time.

mod process;

use e2e::{Engine, Page, built, json, until, until_eq};
use process::Server;

/// What the first screen asks for, with or without the client.
const FIRST_SCREEN: [&str; 8] = [
    "/pictures/landscape/0-800.jpg",
    "/pictures/landscape/2-800.jpg",
    "/pictures/landscape/3-800.webp",
    "/pictures/landscape/4-800.jpg",
    "/pictures/landscape/5-800.jpg",
    "/pictures/missing.jpg",
    "/embeds/map.html",
    "/clips/0.jpg",
];
const FALLBACK: &str = "/pictures/landscape/1-800.jpg";
const LAST: &str = "/pictures/landscape/25-800.jpg";

/// Waits for the first screen as a browser shows it with no help from the client.
#[track_caller]
fn wait_for_server_markup(page: &Page) {
    for id in ["plain", "modern", "pick-4", "pick-5", "pick-6"] {
        let image = format!("$('#{id}')");
        page.wait_eq(&format!("{image}.complete && {image}.naturalWidth"), 800);
    }
    page.wait_for("$('#mended').complete && $('#mended').currentSrc");
    page.wait_for("$('#frame').contentDocument.URL.endsWith('map.html')");
    for path in FIRST_SCREEN {
        until(path, || page.log().finished().contains(&path.to_owned()));
    }
}

#[track_caller]
fn assert_whole_without_the_client(page: &Page) {
    wait_for_server_markup(page);
    let look = "$$('figure:has(#plain) img').map((image) => {
        const { opacity, filter, visibility, objectPosition } = getComputedStyle(image);
        const { width, height } = image.getBoundingClientRect();
        return [Math.round(width), Math.round(height), opacity, filter, visibility, objectPosition];
    })";
    let sharp = json!([[310, 207, "1", "none", "visible", "50% 50%"]]);
    assert_eq!(page.eval(look), sharp);
    assert!(page.text("#deferred").contains("waits for the client"));
    assert!(page.text("#prerendered").contains("The server sent this"));
    assert_eq!(page.count("[data-lazy=loaded]#plain, .events li"), 0);

    page.run("$('#plate-25').scrollIntoView()");
    page.wait_eq("$('#plate-25').naturalWidth", 800);
    assert_eq!(page.log().count(LAST), 1);
}

/// Opens the page, and lets the browser finish with it before the wasm may come.
fn open_without_wasm_yet(server: &Server) -> Page {
    let site = server.site();
    site.hold(".wasm");
    let page = Page::open(site, "/");
    wait_for_server_markup(&page);
    page
}

/// What the client has heard of one element.
fn events(id: &str) -> String {
    format!(
        "$$('.events li').map((li) => li.textContent).filter((line) => line.startsWith('{id} '))"
    )
}

#[track_caller]
fn wait_for_the_client(page: &Page) {
    for id in ["plain", "modern", "background", "frame", "video", "pick-4"] {
        page.wait_eq(&events(id), [format!("{id} loaded")]);
    }
    page.wait_eq(&events("mended"), ["mended retry", "mended loaded"]);
    page.frames(5);
}

#[track_caller]
fn assert_one_request_each(page: &Page) {
    let log = page.log();
    for path in FIRST_SCREEN.into_iter().chain([FALLBACK]) {
        assert_eq!(log.count(path), 1, "{path}");
    }
    assert_eq!(log.count("/pictures/landscape/3-800.jpg"), 0);
    page.assert_no_console_errors_but(&["missing.jpg"]);
}

#[test]
fn with_scripts_off_the_pictures_are_sharp_and_in_their_boxes() {
    let server = Server::start();
    let page = Page::new(server.site());
    page.disable_scripts();
    page.goto("/");
    assert_whole_without_the_client(&page);
}

#[test]
fn with_the_wasm_never_arriving_the_pictures_are_sharp_and_still_lazy() {
    let server = Server::start();
    let page = open_without_wasm_yet(&server);
    assert_eq!(page.log().count(LAST), 0);
    assert_whole_without_the_client(&page);
}

#[test]
fn with_the_wasm_missing_the_pictures_are_sharp_and_in_their_boxes() {
    let server = Server::start();
    let site = server.site();
    site.fail(".wasm", 404);
    let page = Page::new(site);
    // Trunk's loader throws when its fetch fails.
    page.before_load(
        "for (const type of ['error', 'unhandledrejection']) {
            addEventListener(type, (event) => { window.gaveUp = true; event.preventDefault(); });
        }
        const realFetch = fetch;
        window.fetch = async (...request) => {
            const response = await realFetch(...request);
            if (response.url.endsWith('.wasm')) window.loaderGot = response.status;
            return response;
        };",
    );
    page.goto("/");
    page.wait_eq("window.loaderGot", 404);
    // WebKit fires no event when a module throws after an `await`.
    if Engine::current() != Engine::WebKit {
        page.wait_for("window.gaveUp");
    }
    assert_whole_without_the_client(&page);
}

#[test]
fn late_wasm_adopts_what_loaded_and_mends_what_failed_with_no_second_request() {
    let server = Server::start();
    let page = open_without_wasm_yet(&server);
    // Yew hydrates a copy of what is under Suspense, which is the `section`.
    page.run(
        "window.nodes = $$(':is(img, iframe, video, #background, #prerendered p):not(section *)');
        $('#frame').contentWindow.untouched = true;
        window.changes = [];
        const observer = new MutationObserver((records) => changes.push(...records.map(
            ({ target, attributeName }) => `${target.id} ${attributeName}`)));
        for (const node of $$('#plain, #modern, source, #frame')) {
            observer.observe(node, { attributeFilter: ['src', 'srcset'] });
        }",
    );
    page.site().release(".wasm");
    wait_for_the_client(&page);

    assert_one_request_each(&page);
    assert_eq!(page.eval("changes"), json!([]));
    let replaced = "nodes.filter((node) => !node.isConnected).map((node) => node.outerHTML)";
    assert_eq!(page.eval(replaced), json!([]));
    assert_eq!(page.eval("$('#frame').contentWindow.untouched"), true);
    assert!(page.attr("#mended", "src").unwrap().ends_with(FALLBACK));
    page.wait_eq("getComputedStyle($('#plain')).backgroundImage", "none");
    assert_eq!(page.count("#waiting"), 0);
    assert_eq!(page.text("#credit"), "Chosen on the server.");
}

#[test]
fn late_wasm_leaves_what_is_far_below_until_the_reader_comes() {
    let server = Server::start();
    let page = open_without_wasm_yet(&server);
    page.site().release(".wasm");
    wait_for_the_client(&page);
    assert_eq!(page.attr("#plate-25", "data-lazy").unwrap(), "idle");
    assert_eq!(page.log().count(LAST), 0);
    assert!(page.text("#deferred").contains("waits for the client"));

    for (id, path) in [
        ("plate-25", LAST),
        ("marked", "/pictures/landscape/26-800.jpg"),
        ("ordinary", "/pictures/landscape/27-800.jpg"),
    ] {
        page.scroll_into_view(&format!("#{id}"));
        page.wait_eq(&events(id), [format!("{id} loaded")]);
        assert_eq!(page.log().count(path), 1);
    }
    page.scroll_into_view("#prerendered");
    page.wait_text("#deferred", "The client mounted this");
    page.click("[data-lazy-facade]");
    page.wait_count("iframe[data-lazy=loaded]", 2);
}

#[test]
fn a_served_facade_hydrates_and_works_under_trusted_types() {
    let server = Server::start();
    let site = server.site();
    let policy = "require-trusted-types-for 'script'";
    site.header("content-security-policy", policy);
    let page = Page::open(site, "/");
    wait_for_the_client(&page);
    page.assert_trusted_types_are_required();
}

#[test]
fn wasm_that_beats_the_pictures_takes_over_their_requests() {
    let server = Server::start();
    let site = server.site();
    // Two, so that the wasm still finds a connection. One is under Suspense.
    let slow = [("plain", FIRST_SCREEN[0]), ("pick-4", FIRST_SCREEN[3])];
    site.hold(".wasm");
    slow.iter().for_each(|(_, path)| site.hold(path));
    let page = Page::open(site, "/");
    for (_, path) in slow {
        until_eq(|| page.log().count(path), 1);
    }
    page.wait_for("$('#mended').complete && $('#mended').currentSrc");
    page.site().release(".wasm");
    for (id, _) in slow {
        page.wait_eq(&format!("$('#{id}').dataset.lazy"), "loading");
    }
    slow.iter().for_each(|(_, path)| page.site().release(path));
    wait_for_the_client(&page);
    assert_one_request_each(&page);
}

#[test]
fn the_html_parser_is_in_the_server_and_not_in_the_client() {
    // One of the doctypes that the standard has a parser know.
    let has_parser = |file: std::path::PathBuf| {
        String::from_utf8_lossy(&std::fs::read(file).unwrap()).contains("-//w3o//dtd w3 html")
    };
    let dist = built(&format!("example-{}", crate::PROFILE));
    assert!(has_parser(dist.with_extension("server")));
    let files = std::fs::read_dir(dist)
        .unwrap()
        .map(|file| file.unwrap().path());
    let wasm = files.filter(|file| file.extension().is_some_and(|it| it == "wasm"));
    assert_eq!(wasm.map(has_parser).collect::<Vec<_>>(), [false]);
}

#[test]
fn photos_from_a_folder_keep_their_boxes_and_files_through_hydration() {
    let server = Server::start();
    let page = open_without_wasm_yet(&server);
    let boxes = "$$('#peaks, #dunes').map((image) => [image.offsetLeft - $('#peaks').offsetLeft, image.width, image.height])";
    let expected = json!([[0, 635, 423], [650, 310, 423]]);
    assert_eq!(page.eval(boxes), expected);
    page.run("$('#peaks').scrollIntoView()");
    page.wait_for("$$('#peaks, #dunes').every((image) => image.complete && image.naturalWidth)");
    assert_eq!(page.eval(boxes), expected);
    page.site().release(".wasm");
    page.wait_count("[data-lazy=loaded]:is(#peaks, #dunes)", 2);
    page.frames(5);
    assert_eq!(page.eval(boxes), expected);
    let mut files = page.log().names();
    files.retain(|name| name.starts_with("/images/"));
    assert!(
        files.len() == 2 && files.iter().all(|file| file.ends_with(".webp")),
        "{files:?}"
    );
    page.assert_no_console_errors_but(&["missing.jpg"]);
}
