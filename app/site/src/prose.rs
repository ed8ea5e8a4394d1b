//! Finishes the HTML that Markdown or rustdoc gave: anchors, listings, tables and links.

use scraper::{ElementRef, Html, Node};

use crate::Result;
use crate::api::{Api, Item};
use crate::code_block::code_block;
use crate::highlight::{Highlighter, with_links};
use crate::html::{escape, join};

/// Every page with prose is one folder below the site's root.
pub const ROOT: &str = "../";

/// The languages of code blocks, and their captions.
const LANGUAGES: [(&str, &str); 7] = [
    ("rust", "Rust"),
    ("sh", "Shell"),
    ("toml", "TOML"),
    ("html", "HTML"),
    ("css", "CSS"),
    ("js", "JavaScript"),
    ("json", "JSON"),
];

/// The column before one with this heading holds another library's names, some of which are ours too.
const OUR_COLUMN: &str = "Here";

pub struct Prose<'a> {
    pub api: &'a Api,
    pub highlighter: &'a Highlighter,
    /// The components whose props a bare name may mean.
    pub subjects: Vec<&'a Item>,
    /// Gives the address in the site for one that was written.
    pub resolve: &'a dyn Fn(&str) -> String,
}

#[derive(Default)]
pub struct Text {
    pub html: String,
    pub sections: Vec<Section>,
}

/// A heading, and the text up to the next one.
#[derive(Clone, Default)]
pub struct Section {
    pub level: u8,
    pub id: String,
    pub title: String,
    pub words: String,
}

impl Prose<'_> {
    pub fn finish(&self, html: &str) -> Result<Text> {
        let mut text = Text::default();
        self.children(Html::parse_fragment(html).root_element(), &mut text)?;
        Ok(text)
    }

    fn children(&self, parent: ElementRef, out: &mut Text) -> Result<()> {
        for child in parent.children() {
            if let Node::Text(text) = child.value() {
                out.html += &escape(text);
                out.add_words(text);
            } else if let Some(element) = ElementRef::wrap(child) {
                self.element(element, out)?;
            }
        }
        Ok(())
    }

    fn element(&self, element: ElementRef, out: &mut Text) -> Result<()> {
        let name = element.value().name();
        match (name, element.attr("class").unwrap_or_default()) {
            ("a", "doc-anchor" | "tooltip") => {}
            ("div", class) if class.contains("example-wrap") => self.children(element, out)?,
            ("pre", _) => out.html += &self.block(element)?,
            ("code", _) if may_link(element) => self.inline_code(element, out),
            ("h1" | "h2" | "h3" | "h4" | "h5" | "h6", _) => self.heading(element, out)?,
            ("table", _) => {
                out.html += "<div class=\"table\" tabindex=\"0\"><table>";
                self.children(element, out)?;
                out.html += "</table></div>";
            }
            _ => {
                let attributes = join(element.value().attrs(), |(name, value)| match name {
                    "href" | "src" => format!(" {name}=\"{}\"", escape(&(self.resolve)(value))),
                    "title" => String::new(),
                    _ => format!(" {name}=\"{}\"", escape(value)),
                });
                // A phone shows a row as a list, with the headings beside the cells.
                let label = (name == "td").then(|| column_heading(element, 0)).flatten();
                let label = join(label, |it| format!(" data-column=\"{}\"", escape(&it)));
                out.html += &format!("<{name}{attributes}{label}>");
                self.children(element, out)?;
                if !matches!(name, "br" | "hr" | "img" | "wbr") {
                    out.html += &format!("</{name}>");
                }
                if matches!(name, "td" | "th") {
                    out.add_words(" ");
                }
            }
        }
        Ok(())
    }

    fn heading(&self, element: ElementRef, out: &mut Text) -> Result<()> {
        let name = element.value().name();
        let title = text_of(element).replace('§', "");
        let id = element.attr("id").map(String::from);
        let id = id.unwrap_or_else(|| anchor(&title, &out.sections));
        out.html += &format!("<{name} id=\"{0}\"><a href=\"#{0}\">", escape(&id));
        let mut inside = Text::default();
        self.children(element, &mut inside)?;
        out.html += &format!("{}</a></{name}>", inside.html);
        out.sections.push(Section {
            level: name[1..].parse()?,
            id,
            title,
            words: String::new(),
        });
        Ok(())
    }

    fn inline_code(&self, element: ElementRef, out: &mut Text) {
        let code = &text_of(element);
        let siblings = element.prev_siblings().chain(element.next_siblings());
        let neighbours = Vec::from_iter(siblings.filter_map(ElementRef::wrap).map(text_of));
        let mentions = match self.api.variant_among(code, &neighbours) {
            Some(variant) => vec![variant],
            None => self.api.mentions_in_prose(code, &self.subjects),
        };
        let html = with_links(code, &mentions, ROOT, |part| escape(&code[part]));
        out.html += &format!("<code>{html}</code>");
        out.add_words(code);
    }

    /// Markdown names the language on the `<code>`. Rustdoc does on the `<pre>`, and has already
    /// left out the hidden lines.
    fn block(&self, pre: ElementRef) -> Result<String> {
        let wrapper = pre.parent().and_then(ElementRef::wrap);
        let elements = [pre.child_elements().next(), Some(pre), wrapper];
        let classes = elements.map(|it| it.and_then(|it| it.attr("class")).unwrap_or_default());
        let words = classes.join(" ").replace("language-", "");
        let has = |word: &str| words.split([' ', ',']).any(|it| it == word);
        let known = LANGUAGES.into_iter().find(|(language, _)| has(language));
        let (language, caption) = known.unwrap_or(("txt", "Text"));

        let mut code = text_of(pre);
        let caption = &file_name(&code).unwrap_or(caption).to_owned();
        if language != "rust" {
            return Ok(code_block(
                caption,
                &self.highlighter.in_language(language, &code)?,
            ));
        }
        if !has("rust-example-rendered") {
            code = without_hidden_lines(&code);
        }
        let caption = if has("compile_fail") {
            "Rust that does not compile"
        } else {
            caption
        };
        Ok(code_block(
            caption,
            &self.highlighter.linked(&code, self.api, ROOT)?,
        ))
    }
}

impl Text {
    fn add_words(&mut self, words: &str) {
        if let Some(section) = self.sections.last_mut() {
            section.words += words;
        }
    }
}

pub fn text_of(element: ElementRef) -> String {
    element.text().collect()
}

/// A block may open with a comment that holds only its file's name.
fn file_name(code: &str) -> Option<&str> {
    let mut words = code.lines().next()?.split(' ');
    let (opening, name) = (words.next()?, words.next()?);
    let is_comment =
        ["//", "#", "/*", "<!--"].contains(&opening) && words.all(|it| ["*/", "-->"].contains(&it));
    let is_file = [".rs", ".toml", ".css", ".html"]
        .iter()
        .any(|it| name.ends_with(it));
    (is_comment && is_file).then_some(name)
}

fn may_link(code: ElementRef) -> bool {
    let mut ancestors = code.ancestors().filter_map(ElementRef::wrap);
    !ancestors.any(|it| match it.value().name() {
        "a" | "h1" | "h2" | "h3" | "h4" | "h5" | "h6" => true,
        "td" => column_heading(it, 1).is_some_and(|next| next == OUR_COLUMN),
        _ => false,
    })
}

/// The heading of the column that is `offset` to the right of a cell's.
fn column_heading(cell: ElementRef, offset: usize) -> Option<String> {
    let column = cell.prev_siblings().filter_map(ElementRef::wrap).count();
    let table = ElementRef::wrap(cell.ancestors().nth(2)?)?;
    let mut headings = table
        .descendent_elements()
        .filter(|it| it.value().name() == "th");
    headings.nth(column + offset).map(text_of)
}

/// The anchor that GitHub gives a heading, so that a link in `docs/` works in both places.
fn anchor(title: &str, earlier: &[Section]) -> String {
    let mut plain = title.to_lowercase().replace(' ', "-");
    plain.retain(|c| c.is_alphanumeric() || c == '-' || c == '_');
    let (mut id, mut count) = (plain.clone(), 0);
    while earlier.iter().any(|section| section.id == id) {
        count += 1;
        id = format!("{plain}-{count}");
    }
    id
}

/// A doctest's lines that start with `# ` are compiled and not shown. `##` stands for `#`.
fn without_hidden_lines(code: &str) -> String {
    let shown = join(code.split_inclusive('\n'), |line| match line.trim() {
        text if text == "#" || text.starts_with("# ") => String::new(),
        text if text.starts_with("##") => line.replacen("##", "#", 1),
        _ => line.into(),
    });
    shown.trim_start_matches('\n').into()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::manual::markdown;

    fn finish(source: &str) -> Text {
        let prose = Prose {
            api: &Api::sample(),
            highlighter: &Highlighter::new(),
            subjects: Vec::new(),
            resolve: &|url| format!("to/{url}"),
        };
        prose.finish(&markdown(source)).unwrap()
    }

    #[test]
    fn headings_have_githubs_anchors() {
        let text = finish("## A `<img>`, on_load?\n## Größe\n## Größe\nWords.");
        let ids = Vec::from_iter(text.sections.iter().map(|it| it.id.as_str()));
        assert_eq!(ids, ["a-img-on_load", "größe", "größe-1"]);
        assert_eq!(text.sections[2].words.trim(), "Words.");
    }

    #[test]
    fn only_rust_has_hidden_lines() {
        let shown = |source| text_of(Html::parse_fragment(&finish(source).html).root_element());
        let rust = shown("```rust,compile_fail\n# hidden\n#\n#[a]\n  ## b <i>\n```");
        assert!(
            rust.ends_with("does not compile#[a]\n  # b <i>\n\n\n"),
            "{rust:?}"
        );
        assert!(shown("```sh\n# a comment\n```").contains("Shell# a comment"));
    }

    #[test]
    fn a_block_that_names_its_file_has_that_caption() {
        assert!(
            finish("```css\n/* a.css */\n```")
                .html
                .contains("<span>a.css</span>")
        );
        assert!(
            finish("```sh\n# a.rs is made\n```")
                .html
                .contains("<span>Shell</span>")
        );
    }

    #[test]
    fn a_types_name_among_variants_is_a_variant() {
        assert!(
            finish("`Priority` or `Error`")
                .html
                .contains("Trigger.html#m.Error")
        );
        assert!(finish("`src` or `Error`").html.contains("Error.html"));
    }

    #[test]
    fn names_are_linked_unless_they_are_in_a_link_or_another_librarys() {
        let table = "| There | Here |\n| - | - |\n| `Error` | `LazyImg` [`Trigger`](a.md) |";
        let html = finish(table).html;
        let links = Vec::from_iter(html.split('"').filter(|it| it.contains('.')));
        assert_eq!(links, ["../reference/LazyImg.html", "to/a.md"]);
    }
}
