//! The `//!` comment that opens a recipe or a `mod.rs`.

#[derive(Debug, PartialEq)]
pub(crate) struct Header {
    pub title: String,
    /// The first paragraph.
    pub summary: String,
    /// The other paragraphs.
    pub hint: String,
    /// The modules that list items link to, in order.
    pub links: Vec<String>,
}

impl Header {
    pub fn parse(source: &str) -> Result<Self, &'static str> {
        let comment = source.lines().map_while(|line| line.strip_prefix("//!"));
        let mut lines = comment.map(str::trim);
        let title = lines.next().and_then(|line| line.strip_prefix("# "));
        let title = title.ok_or("the first line must be \"//! # A title\"")?;

        let (links, prose): (Vec<_>, Vec<_>) = lines.partition(|line| link(line).is_some());
        let paragraphs = prose
            .split(|line| line.is_empty())
            .filter(|lines| !lines.is_empty());
        let mut paragraphs = paragraphs.map(|lines| lines.join(" "));
        Ok(Self {
            title: title.into(),
            summary: paragraphs
                .next()
                .ok_or("a sentence on when to use it must follow the title")?,
            hint: paragraphs.collect::<Vec<_>>().join(" "),
            links: links
                .into_iter()
                .filter_map(link)
                .map(String::from)
                .collect(),
        })
    }
}

fn link(line: &str) -> Option<&str> {
    line.strip_prefix("- [`")?.strip_suffix("`]")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wrapped_paragraphs_are_joined_and_links_keep_their_order() {
        let source = "//! # Grid\n//!\n//! One\n//! two.\n//!\n//! Try it.\n//! - [`b`]\n//! - [`a`]\n\n//! No.";
        let header = Header::parse(source).unwrap();
        assert_eq!(header.title, "Grid");
        assert_eq!(header.summary, "One two.");
        assert_eq!(header.hint, "Try it.");
        assert_eq!(header.links, ["b", "a"]);
    }

    #[test]
    fn a_missing_title_or_sentence_is_named() {
        assert!(Header::parse("use yew;").unwrap_err().contains("title"));
        assert!(
            Header::parse("//! # Grid\n")
                .unwrap_err()
                .contains("sentence")
        );
    }
}
