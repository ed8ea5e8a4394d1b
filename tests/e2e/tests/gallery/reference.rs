//! The reference holds all that is public. These read files and need no browser.

use std::path::{Path, PathBuf};
use std::{env, fs};

use e2e::{built, root};
use scraper::{Html, Selector};

use crate::site;

pub fn built_site() -> PathBuf {
    built(&env::var("GALLERY").unwrap_or_else(|_| "gallery".into()))
}

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

fn source(file: &str) -> String {
    read(&root().join("crates/yew-lazy/src").join(file))
}

fn page(name: &str) -> Html {
    Html::parse_document(&read(&built_site().join(format!("reference/{name}.html"))))
}

fn texts(page: &Html, css: &str) -> Vec<String> {
    let selector = Selector::parse(css).unwrap();
    let text = |element: scraper::ElementRef| element.text().collect::<String>().trim().into();
    page.select(&selector).map(text).collect()
}

fn words(code: &str) -> impl Iterator<Item = &str> {
    code.split(|c: char| !c.is_alphanumeric() && c != '_')
        .filter(|word| !word.is_empty())
}

/// What `lib.rs` exports, and the types of `testing`, as paths.
fn public_items() -> Vec<String> {
    let (library, testing) = (source("lib.rs"), source("testing.rs"));
    let exports = library.split("\npub use ").skip(1).flat_map(|rest| {
        words(rest.split(';').next().unwrap().rsplit("::").next().unwrap()).map(String::from)
    });
    let fakes = testing.split("\npub struct ").skip(1);
    exports
        .chain(fakes.map(|rest| format!("testing::{}", words(rest).next().unwrap())))
        .collect()
}

/// Rustdoc's own list of a type's methods, fields and variants, which has those that macros make.
fn members(path: &str) -> Vec<String> {
    let (module, name) = path.split_once("::").unwrap_or(("", path));
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"))
        .with_file_name("wasm32-unknown-unknown/doc/yew_lazy");
    let files = ["struct", "enum", "fn"]
        .map(|kind| folder.join(module).join(format!("{kind}.{name}.html")));
    let html = read(files.iter().find(|file| file.exists()).expect(path));
    let sidebar = Html::parse_document(html.split("<main").next().unwrap());
    texts(
        &sidebar,
        "ul:is(.method, .structfield, .variant, .associatedconstant) a",
    )
}

#[test]
fn every_public_item_has_a_page_with_all_its_members() {
    let listed = texts(&page("index"), "dt");
    let (mut items, mut seen) = (public_items(), Vec::new());
    items.retain(|path| !path.ends_with("Props"));
    for path in items {
        let name = path.rsplit("::").next().unwrap();
        assert!(listed.iter().any(|it| it == name), "the index lacks {name}");
        let page = page(name);
        assert!(texts(&page, ".declaration")[0].contains(name), "{name}");
        assert!(
            !texts(&page, ".declaration + p").is_empty(),
            "{name} has no text"
        );

        let (mut shown, mut expected) = (texts(&page, ".member h3 b"), members(&path));
        assert_eq!(
            texts(&page, ".member > h3 + p").len(),
            shown.len(),
            "a member of {name} has no text"
        );
        shown.sort();
        expected.sort();
        assert_eq!(shown, expected, "the members of {name}");
        seen.extend(shown.iter().map(|member| format!("{name}::{member}")));
    }
    // One of each kind, to show that both sides were read.
    for known in [
        "LoadOptions::retry",
        "Trigger::Priority",
        "LoadEvent::kind",
        "FakeClock::advance",
    ] {
        assert!(seen.iter().any(|it| it == known), "{known}");
    }
}

/// The fields in a component's `props!`, and the names in the sets that follow them.
fn written_props(component: &str) -> Vec<String> {
    let files = fs::read_dir(root().join("crates/yew-lazy/src/components")).unwrap();
    let all: String = files
        .filter_map(|file| fs::read_to_string(file.unwrap().path()).ok())
        .collect();
    let (_, rest) = all
        .split_once(&format!("pub struct {component}Props {{"))
        .expect(component);
    let (fields, sets) = rest
        .split_once("\n}")
        .unwrap()
        .0
        .split_once("\n\t}")
        .unwrap();
    let fields = fields.lines().filter(|line| !line.trim().starts_with("//"));
    let own = fields.filter_map(|line| words(line.split_once("pub ")?.1).next());
    let shared = sets
        .split('{')
        .skip(1)
        .flat_map(|set| words(set.split('}').next().unwrap()));
    own.chain(shared).map(String::from).collect()
}

#[test]
fn every_component_has_a_table_of_all_its_props() {
    let items = public_items();
    let components = Vec::from_iter(items.iter().filter_map(|name| name.strip_suffix("Props")));
    assert!(components.contains(&"LazyImg"));
    for component in components {
        let page = page(component);
        let (mut shown, mut written) = (texts(&page, ".props tr[id] th"), written_props(component));
        shown.sort();
        written.sort();
        assert_eq!(shown, written, "the props of {component}");
        let mut cells = texts(&page, ".props td");
        cells.retain(|cell| !cell.is_empty());
        assert_eq!(
            cells.len(),
            3 * shown.len(),
            "a prop of {component} has an empty cell"
        );
    }
}

#[test]
fn a_prop_shows_its_type_and_its_default_or_that_it_is_required() {
    let page = page("LazyImg");
    for (prop, type_name, default) in [
        ("alt", "AttrValue", "required"),
        ("decode", "bool", "false"),
        ("trigger", "Option<Trigger>", "Trigger::Near"),
        ("on_load", "Option<Callback<LoadEvent>>", "not set"),
    ] {
        assert_eq!(
            texts(&page, &format!("[id='prop.{prop}'] td"))[..2],
            [type_name, default]
        );
    }
    assert_eq!(
        texts(&page, "[id='prop.on_load'] a[href$='/LoadEvent.html']"),
        ["LoadEvent"]
    );
}

#[test]
fn signatures_and_conversions_read_as_they_are_written() {
    let variants = texts(&page("Trigger"), "[id='variant.Choose'] h3");
    assert_eq!(variants, ["Choose(Callback<Element, Trigger>)"]);
    let hook = page("use_in_view");
    assert!(texts(&hook, ".declaration")[0].ends_with("pub fn use_in_view() -> UseInViewHandle"));
    assert!(!texts(&hook, "article")[0].contains("implementation omitted"));
    assert!(
        texts(&page("Margin"), ".impls li").contains(&"impl From<AttrValue> for Margin".into())
    );
}

#[test]
fn each_hook_and_component_links_to_its_recipes_and_to_the_manual() {
    let recipes = site::recipes();
    for name in catalog::public_api(&root().join("crates/yew-lazy")).unwrap() {
        let page = page(&name);
        let using = recipes.iter().filter(|recipe| recipe.uses(&name));
        let titles = Vec::from_iter(using.map(|recipe| recipe.title.clone()));
        assert_eq!(texts(&page, "#in-recipes + ul a"), titles, "{name}");
        assert!(
            !texts(&page, "#in-the-manual + ul a").is_empty(),
            "the manual never names {name}"
        );
    }
}
