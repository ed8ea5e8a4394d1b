//! Code as flat HTML: one span for each coloured run, and none for plain text.

use std::ops::Range;

use syntect::easy::ScopeRegionIterator;
use syntect::parsing::{ParseState, Scope, ScopeStack, SyntaxSet};
use syntect::util::LinesWithEndings;

use crate::Result;
use crate::api::{Api, Mention};
use crate::html::link;

/// Scope prefixes and their classes. The first that is anywhere on the stack wins.
const CLASSES: &[(&str, Option<&str>)] = &[
    ("comment", Some("comment")),
    ("string", Some("string")),
    ("meta.annotation", Some("value")),
    ("constant", Some("value")),
    ("keyword.operator", None),
    ("keyword", Some("keyword")),
    ("storage", Some("keyword")),
    ("entity.name", Some("name")),
    ("support", Some("name")),
];

/// A class, and the bytes that have it.
type Run = (Option<&'static str>, Range<usize>);

pub struct Highlighter {
    syntaxes: SyntaxSet,
    classes: Vec<(Scope, Option<&'static str>)>,
}

impl Highlighter {
    pub fn new() -> Self {
        let scope = |name| Scope::new(name).expect("the scopes in CLASSES are well formed");
        Self {
            syntaxes: SyntaxSet::load_defaults_newlines(),
            classes: CLASSES
                .iter()
                .map(|(name, class)| (scope(name), *class))
                .collect(),
        }
    }

    /// Rust, with the library's names linked to the reference. `root` leads from the page to the
    /// site's root: `""` or `"../"`.
    pub fn linked(&self, text: &str, api: &Api, root: &str) -> Result<String> {
        let runs = self.runs("rs", text)?;
        let mut mentions = api.mentions(text);
        mentions.retain(|mention| {
            let run = runs.iter().find(|run| run.1.contains(&mention.range.start));
            !matches!(run, Some((Some("comment" | "string"), _)))
        });
        Ok(with_links(text, &mentions, root, |part| {
            spans(text, &runs, part)
        }))
    }

    /// `language` is a name or a file extension. Text in an unknown one has no colours.
    pub fn in_language(&self, language: &str, text: &str) -> Result<String> {
        Ok(spans(text, &self.runs(language, text)?, 0..text.len()))
    }

    fn runs(&self, language: &str, text: &str) -> Result<Vec<Run>> {
        // The bundled grammars have no TOML. Python has the same strings, numbers and comments.
        let token = if language == "toml" { "py" } else { language };
        let Some(syntax) = self.syntaxes.find_syntax_by_token(token) else {
            return Ok(vec![(None, 0..text.len())]);
        };
        let mut parser = ParseState::new(syntax);
        let mut stack = ScopeStack::new();
        let mut runs: Vec<Run> = Vec::new();
        let mut at = 0;
        for line in LinesWithEndings::from(text) {
            let operations = parser.parse_line(line, &self.syntaxes)?;
            for (piece, operation) in ScopeRegionIterator::new(&operations, line) {
                stack.apply(operation)?;
                let (class, end) = (self.class(&stack), at + piece.len());
                match runs.last_mut() {
                    Some((last, run)) if *last == class || piece.is_empty() => run.end = end,
                    _ => runs.push((class, at..end)),
                }
                at = end;
            }
        }
        Ok(runs)
    }

    fn class(&self, stack: &ScopeStack) -> Option<&'static str> {
        let applies = |prefix: Scope| stack.scopes.iter().any(|scope| prefix.is_prefix_of(*scope));
        self.classes.iter().find(|(prefix, _)| applies(*prefix))?.1
    }
}

/// All of `text`, with a link around each mention. `html` writes a part of it.
pub fn with_links(
    text: &str,
    mentions: &[Mention],
    root: &str,
    html: impl Fn(Range<usize>) -> String,
) -> String {
    let (mut all, mut at) = (String::new(), 0);
    for Mention { range, url } in mentions {
        all += &html(at..range.start);
        all += &link(&format!("{root}{url}"), &html(range.clone()));
        at = range.end;
    }
    all + &html(at..text.len())
}

fn spans(text: &str, runs: &[Run], part: Range<usize>) -> String {
    let first = runs.partition_point(|(_, run)| run.end <= part.start);
    let runs = runs[first..]
        .iter()
        .take_while(|run| run.1.start < part.end);
    let cut = |run: &Range<usize>| &text[run.start.max(part.start)..run.end.min(part.end)];
    runs.map(|(class, run)| span(*class, cut(run))).collect()
}

fn span(class: Option<&str>, text: &str) -> String {
    let text = text.replace('&', "&amp;").replace('<', "&lt;");
    match class {
        Some(class) if !text.is_empty() => format!("<span class=\"hl-{class}\">{text}</span>"),
        _ => text,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn code_is_coloured_and_markup_in_it_stays_text() {
        let html = Highlighter::new()
            .in_language("rs", "let a = \"<b>&amp;\"; // note\n")
            .unwrap();
        assert!(
            html.contains("<span class=\"hl-keyword\">let</span>"),
            "{html}"
        );
        assert!(
            html.contains("<span class=\"hl-string\">\"&lt;b>&amp;amp;\"</span>"),
            "{html}"
        );
        assert!(
            html.contains("<span class=\"hl-comment\">// note"),
            "{html}"
        );
    }

    #[test]
    fn links_leave_the_text_as_it_is_and_stay_out_of_strings_and_comments() {
        let code = "// LazyImg\nlet é = (\"Trigger <\", Trigger::Priority);\n";
        let html = Highlighter::new()
            .linked(code, &Api::sample(), "../")
            .unwrap();
        assert_eq!(html.matches("<a ").count(), 1, "{html}");
        assert!(
            html.contains("\"../reference/Trigger.html#m.Priority\""),
            "{html}"
        );
        let parsed = scraper::Html::parse_fragment(&html);
        assert_eq!(parsed.root_element().text().collect::<String>(), code);
    }
}
