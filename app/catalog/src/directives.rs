//! The `//>` lines of a recipe, which speak to the gallery and are left out of the listing.

/// What stands for the code between two runs of key lines.
const GAP: &str = "// …\n";

/// A recipe's file, taken apart.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Directives {
    /// What people would type to find it.
    pub words: Vec<String>,
    /// Old addresses that lead here.
    pub replaces: Vec<String>,
    /// The few lines that matter.
    pub key_lines: String,
    /// Whether the page leaves out the counts, the log and the network switch.
    pub monitor_off: bool,
    /// Whether the page leaves out the network switch, and its pretend network.
    pub real_network: bool,
}

impl Directives {
    /// Also gives the file without them.
    pub(crate) fn parse(file: &str) -> Result<(Self, String), String> {
        let mut found = Self::default();
        let mut source = String::new();
        let mut runs = Vec::new();
        let mut key_start = None;
        for line in file.lines() {
            let Some(directive) = line.trim_start().strip_prefix("//>") else {
                // A paragraph of directives leaves one blank line behind, not two.
                if !(line.is_empty() && source.ends_with("\n\n")) {
                    source.extend([line, "\n"]);
                }
                continue;
            };
            let (name, value) = directive.split_once(':').unwrap_or((directive, ""));
            let list = value.split(',').map(|item| item.trim().to_owned());
            match (name.trim(), value.trim(), key_start) {
                ("words", ..) => found.words.extend(list.filter(|item| !item.is_empty())),
                ("replaces", ..) => found.replaces.extend(list.filter(|item| !item.is_empty())),
                ("monitor", "off", _) => found.monitor_off = true,
                ("network", "real", _) => found.real_network = true,
                ("key", "", None) => key_start = Some(source.len()),
                ("end", "", Some(start)) => {
                    runs.push(dedent(&source[start..]));
                    key_start = None;
                }
                _ => return Err(format!("\"{}\" is unknown or out of place", line.trim())),
            }
        }
        if key_start.is_some() {
            return Err("\"//> key\" has no \"//> end\"".into());
        }
        found.key_lines = runs.join(GAP);
        Ok((found, source))
    }
}

fn dedent(text: &str) -> String {
    let filled = text.lines().filter(|line| !line.trim().is_empty());
    let indent = filled.map(|line| line.len() - line.trim_start().len());
    let indent = indent.min().unwrap_or_default();
    text.lines()
        .flat_map(|line| [line.get(indent..).unwrap_or_default(), "\n"])
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn directives_are_read_and_left_out() {
        let file = "//! # A\r\n\r\n//> words: LCP, hero image,\n//> replaces: b\n\nfn a() {\n    //> key\n    one(\n        2);\n    \
                    //> end\n    three();\n}\n//> key\nfour\n//> end\n";
        let (found, source) = Directives::parse(file).unwrap();
        assert_eq!(
            source,
            "//! # A\n\nfn a() {\n    one(\n        2);\n    three();\n}\nfour\n"
        );
        assert_eq!(found.words, ["LCP", "hero image"]);
        assert_eq!(found.replaces, ["b"]);
        assert_eq!(found.key_lines, "one(\n    2);\n// …\nfour\n");
    }

    #[test]
    fn a_misspelt_or_unpaired_directive_is_named() {
        for (file, named) in [
            ("//> word: a", "//> word: a"),
            ("//> end", "//> end"),
            ("//> key\n//> key", "//> key"),
            ("//> key\na", "has no"),
        ] {
            assert!(Directives::parse(file).unwrap_err().contains(named));
        }
    }
}
