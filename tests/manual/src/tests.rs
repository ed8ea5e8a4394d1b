//! What keeps a page or a block from escaping the compiler.

use crate::pages::{self, Page};

const MAX_LINE_CHARS: usize = 100;

/// The pages that explain no part of the API.
const WITHOUT_RUST: [&str; 7] = [
    "docs/README.md",
    "docs/architecture.md",
    "docs/browsers.md",
    "docs/choosing.md",
    "docs/gallery.md",
    "docs/performance.md",
    "docs/troubleshooting.md",
];

#[test]
fn every_block_is_plain_rust_or_names_another_language() {
    for page in pages::all() {
        for block in page.blocks() {
            let known = ["rust", "sh", "toml", "html", "css", "text"];
            let (path, line, language) = (&page.path, block.line, block.language.as_str());
            assert!(known.contains(&language), "{path}:{line}: {language:?}");
        }
    }
}

#[test]
fn every_line_of_code_fits_its_box() {
    for page in pages::all() {
        for block in page.blocks() {
            for line in block.code.lines() {
                let fits = line.chars().count() <= MAX_LINE_CHARS;
                assert!(fits, "{}:{}: {line}", page.path, block.line);
            }
        }
    }
}

#[test]
fn every_topic_has_an_example() {
    for page in pages::all() {
        let has_rust = page.blocks().iter().any(|it| it.language == "rust");
        let needs_none = WITHOUT_RUST.contains(&page.path.as_str());
        assert!(has_rust || needs_none, "{} has no Rust block", page.path);
    }
}

#[test]
fn the_contents_list_every_page() {
    let contents = Page::read("docs/README.md").text;
    for page in pages::all() {
        if let Some(name) = page.path.strip_prefix("docs/") {
            let listed = contents.contains(&format!("]({name})"));
            assert!(listed || name == "README.md", "{name} is not listed");
        }
    }
}

#[test]
fn the_example_of_a_test_is_the_one_that_runs() {
    let runs = Page::read("tests/browser/tests/visibility/copyable.rs").text;
    let mut blocks = Page::read("docs/testing.md").blocks();
    blocks.retain(|block| block.language == "rust");
    assert_eq!(blocks.len(), 1, "nothing compiles a second block");
    // The first lines differ: the browser tests are configured once for all their files.
    let rest = |code: &str| code.split_once('\n').map(|(_, rest)| rest.to_owned());
    assert_eq!(rest(&blocks[0].code), rest(&runs));
}

#[test]
fn the_table_of_guesses_is_found() {
    let guesses = pages::guesses();
    for start in ["width=\"320\"", "loading=", "priority=", "onload="] {
        let found = guesses.iter().any(|[wrong, _]| wrong.starts_with(start));
        assert!(found, "{start} is not among {guesses:?}");
    }
}

#[test]
fn the_page_on_images_lists_every_prop_of_lazy_img() {
    let source = Page::read("crates/yew-lazy/src/components/lazy_img.rs").text;
    let (_, props) = source.split_once("pub struct LazyImgProps {").unwrap();
    let (own, shared) = props.split_once("\n\t}\n").unwrap();
    let own = own
        .split("pub ")
        .skip(1)
        .flat_map(|it| it.split(':').next());
    let shared = shared.split_once("\n}\n").unwrap().0.split('{').skip(1);
    let shared = shared.flat_map(|set| set.split('}').next().unwrap().split(','));
    let names: Vec<&str> = own.chain(shared).map(str::trim).collect();
    assert!(names.contains(&"alt") && names.contains(&"on_load"));

    let page = Page::read("docs/images.md").text;
    let (_, section) = page.split_once("## The props of `LazyImg`").unwrap();
    let section = section.split("\n## ").next().unwrap();
    for name in names {
        assert!(section.contains(&format!("`{name}`")), "{name} is missing");
    }
}

#[test]
fn the_readme_gives_the_sizes_that_were_measured() {
    let readme = Page::read("README.md").text.replace('\n', " ");
    let measured = Page::read("docs/performance.md").text;
    for (row, claim) in [
        ("| A minimal Yew app", "Yew app of"),
        ("| Added by `use_in_view`", "`use_in_view` adds"),
        ("| Added by `LazyImg`", "`LazyImg` adds"),
    ] {
        let row = measured.lines().find(|line| line.starts_with(row)).unwrap();
        let kilobytes: f64 = row.split('|').nth(2).unwrap().trim().parse().unwrap();
        let claim = format!("{claim} {kilobytes:.0} kB");
        assert!(readme.contains(&claim), "the README should say: {claim}");
    }
}
