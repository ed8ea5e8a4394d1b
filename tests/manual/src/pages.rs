//! Reads the manual, for `build.rs` and for the tests.

use std::fs;
use std::path::{Path, PathBuf};

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag};

/// `scripts/lib/builds.sh` builds the first as an app, and a browser test is a copy of the second.
pub const BUILT_ELSEWHERE: [&str; 2] = ["docs/tutorial.md", "docs/testing.md"];

pub struct Page {
    /// From the root of the repository.
    pub path: String,
    pub text: String,
}

pub struct Block {
    pub line: usize,
    /// All that follows the opening fence.
    pub language: String,
    pub code: String,
}

pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// The README, and whatever pages are in `docs/`.
pub fn all() -> Vec<Page> {
    let files = fs::read_dir(root().join("docs")).expect("the docs");
    let mut paths: Vec<String> = files
        .map(|file| format!("docs/{}", file.expect("a file").file_name().display()))
        .filter(|path| path.ends_with(".md"))
        .chain(["README.md".to_owned()])
        .collect();
    paths.sort();
    paths.iter().map(|path| Page::read(path)).collect()
}

/// From the table of guesses: the props of a `LazyImg` that do not compile, and those that do.
pub fn guesses() -> Vec<[String; 2]> {
    let page = Page::read("docs/migrating.md");
    let header = "| You may try | The compiler says | Write |";
    let table = page.text.lines().skip_while(|line| *line != header);
    let rows = table.skip(2).take_while(|line| line.starts_with('|'));
    rows.map(|row| {
        let cells: Vec<&str> = row.split(" | ").collect();
        let code = |cell: &str| {
            let span = cell.split('`').nth(1).expect("code in the cell");
            span.replace("\\|", "|")
        };
        [code(cells[0]), code(cells[2])]
    })
    .collect()
}

impl Page {
    pub fn read(path: &str) -> Self {
        let text = fs::read_to_string(root().join(path)).expect(path);
        let path = path.to_owned();
        Self { path, text }
    }

    pub fn blocks(&self) -> Vec<Block> {
        let mut blocks = Vec::new();
        let mut events = Parser::new_ext(&self.text, Options::ENABLE_TABLES).into_offset_iter();
        while let Some((event, range)) = events.next() {
            let Event::Start(Tag::CodeBlock(kind)) = event else {
                continue;
            };
            let language = match kind {
                CodeBlockKind::Fenced(language) => language.into_string(),
                CodeBlockKind::Indented => String::new(),
            };
            let mut code = String::new();
            while let Some((Event::Text(text), _)) = events.next() {
                code += &text;
            }
            let line = self.text[..range.start].matches('\n').count() + 1;
            blocks.push(Block {
                line,
                language,
                code,
            });
        }
        blocks
    }
}
