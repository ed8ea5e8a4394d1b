//! The `Cargo.toml` lines that a recipe needs, from the paths that it names.

use std::collections::BTreeSet;

use crate::{CHECKOUT, code_lines, is_identifier};

/// A crate that recipes may use.
struct Crate {
    name: &'static str,
    /// Empty for yew-lazy, which is not published and so has a path.
    version: &'static str,
    default_features: bool,
    /// Each feature, after the text that calls for it.
    features: &'static [(&'static str, &'static str)],
}

impl Crate {
    const fn new(
        name: &'static str,
        version: &'static str,
        features: &'static [(&'static str, &'static str)],
    ) -> Self {
        Self {
            name,
            version,
            default_features: true,
            features,
        }
    }
}

const CRATES: &[Crate] = &[
    Crate::new("yew", "0.23", &[("yew::", "csr")]),
    Crate::new(
        "yew-lazy",
        "",
        &[
            ("::blurhash", "blurhash"),
            ("::testing", "testing"),
            ("::thumbhash", "thumbhash"),
        ],
    ),
    Crate::new("yew-router", "0.20", &[]),
    Crate::new("futures", "0.3", &[]),
    Crate::new("gloo-events", "0.3", &[]),
    Crate::new("gloo-net", "0.7", &[]),
    Crate::new("gloo-timers", "0.4", &[("gloo_timers::future", "futures")]),
    Crate::new("js-sys", "0.3", &[]),
    // Its default features are for its command.
    Crate {
        default_features: false,
        ..Crate::new("pulldown-cmark", "0.13", &[("html::", "html")])
    },
    Crate::new("wasm-bindgen", "0.2", &[]),
    Crate::new("wasm-bindgen-futures", "0.4", &[]),
    Crate::new("web-sys", "0.3", &[]),
];

/// The lines under `[dependencies]` that a crate needs to compile `source`.
pub fn dependencies(source: &str) -> String {
    let code = code_lines(source).collect::<Vec<_>>().join("\n");
    let mut table = String::new();
    for Crate {
        name,
        version,
        default_features,
        features,
    } in CRATES
    {
        let imports = paths_from(&code, &name.replace('-', "_"));
        if imports.is_empty() {
            continue;
        }
        let features: BTreeSet<&str> = if *name == "web-sys" {
            imports.into_iter().flat_map(web_sys_features).collect()
        } else {
            let wanted = features.iter().filter(|(text, _)| code.contains(text));
            wanted.map(|(_, feature)| *feature).collect()
        };
        let features = Vec::from_iter(features);
        let mut keys = vec![match *version {
            "" => format!("path = \"{CHECKOUT}/crates/{name}\""),
            _ => format!("version = {version:?}"),
        }];
        keys.extend((!default_features).then(|| "default-features = false".into()));
        keys.extend((!features.is_empty()).then(|| format!("features = {features:?}")));
        table += &if keys.len() == 1 && !version.is_empty() {
            format!("{name} = {version:?}\n")
        } else {
            format!("{name} = {{ {} }}\n", keys.join(", "))
        };
    }
    table
}

/// The text after each `krate::` that starts a path.
fn paths_from<'a>(code: &'a str, krate: &str) -> Vec<&'a str> {
    code.match_indices(&format!("{krate}::"))
        .filter(|(at, _)| !code[..*at].ends_with(|c| is_identifier(c) || c == ':'))
        .map(|(at, prefix)| &code[at + prefix.len()..])
        .collect()
}

/// The features for the item, or the braced list of items, that `path` starts with.
fn web_sys_features(path: &str) -> Vec<&str> {
    let items = match path.strip_prefix('{') {
        Some(list) => list
            .split('}')
            .next()
            .unwrap_or_default()
            .split(',')
            .collect(),
        None => vec![path],
    };
    let names = items
        .into_iter()
        .filter_map(|item| item.trim().split(|c| !is_identifier(c)).next());
    names
        .filter_map(|name| match name {
            "window" => Some("Window"),
            "console" => Some(name),
            _ => name.starts_with(char::is_uppercase).then_some(name),
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_crates_that_start_a_path_in_code_are_listed() {
        let source =
            "//! Like js_sys::Date.\nuse yew::prelude::*;\nuse wasm_bindgen_futures::spawn_local;";
        assert_eq!(
            dependencies(source),
            "yew = { version = \"0.23\", features = [\"csr\"] }\nwasm-bindgen-futures = \"0.4\"\n"
        );
    }

    #[test]
    fn web_sys_features_come_from_lists_and_inline_paths() {
        let source = "use web_sys::{\n  Element, Url as Link,\n};\nweb_sys::window(); web_sys::ScrollBehavior::Smooth";
        let features = r#"["Element", "ScrollBehavior", "Url", "Window"]"#;
        assert!(dependencies(source).contains(features));
    }

    #[test]
    fn a_feature_is_listed_only_when_it_is_used() {
        assert!(
            dependencies("use yew_lazy::X; Placeholder::blurhash(h)").contains(r#"["blurhash"]"#)
        );
        assert_eq!(
            dependencies("use yew_lazy::X;"),
            "yew-lazy = { path = \"../yew-lazy/crates/yew-lazy\" }\n"
        );
    }
}
