//! Rust as flat HTML: one span for each coloured run, and none for plain text.

use std::error::Error;

use syntect::easy::ScopeRegionIterator;
use syntect::parsing::{ParseState, Scope, ScopeStack, SyntaxSet};
use syntect::util::LinesWithEndings;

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

    /// The bundled grammars have no TOML, and Rust's colours a dependency table just as well.
    pub fn html(&self, text: &str) -> Result<String, Box<dyn Error>> {
        let rust = self.syntaxes.find_syntax_by_extension("rs");
        let mut parser = ParseState::new(rust.ok_or("syntect has no grammar for Rust")?);
        let mut stack = ScopeStack::new();
        let mut runs: Vec<(Option<&str>, String)> = Vec::new();
        for line in LinesWithEndings::from(text) {
            let operations = parser.parse_line(line, &self.syntaxes)?;
            for (piece, operation) in ScopeRegionIterator::new(&operations, line) {
                stack.apply(operation)?;
                let class = self.class(&stack);
                match runs.last_mut() {
                    Some((last, run)) if *last == class || piece.is_empty() => run.push_str(piece),
                    _ => runs.push((class, piece.into())),
                }
            }
        }
        Ok(runs.iter().map(|(class, run)| span(*class, run)).collect())
    }

    fn class(&self, stack: &ScopeStack) -> Option<&'static str> {
        let applies = |prefix: Scope| stack.scopes.iter().any(|scope| prefix.is_prefix_of(*scope));
        self.classes.iter().find(|(prefix, _)| applies(*prefix))?.1
    }
}

fn span(class: Option<&str>, text: &str) -> String {
    let text = text.replace('&', "&amp;").replace('<', "&lt;");
    match class {
        Some(class) => format!("<span class=\"hl-{class}\">{text}</span>"),
        None => text,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn code_is_coloured_and_markup_in_it_stays_text() {
        let html = Highlighter::new()
            .html("let a = \"<b>&amp;\"; // note\n")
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
}
