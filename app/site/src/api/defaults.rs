//! Which props are required, and what the others are when left out. Rustdoc shows neither.

use std::fs;

use super::{Item, Kind, Member};
use crate::Result;

const COMPONENTS: &str = "crates/yew-lazy/src/components";

pub fn add(items: &mut [Item]) -> Result<()> {
    let shared = fs::read_to_string(format!("{COMPONENTS}/props.rs"))?;
    let files = fs::read_dir(COMPONENTS)?.filter_map(|it| fs::read_to_string(it.ok()?.path()).ok());
    let sources: String = files.collect();
    for component in items.iter_mut().filter(|it| it.kind == Kind::Component) {
        let opening = format!("pub struct {}Props {{", component.name);
        let own = sources.split(&opening).nth(1);
        let own = own.and_then(|rest| rest.split("\n\t}").next());
        let own = own.ok_or(format!("{COMPONENTS}: no file has `{opening}`"))?;
        for prop in &mut component.members {
            let found = attributes(own, &prop.name).or(attributes(&shared, &prop.name));
            let unknown = format!(
                "{COMPONENTS}: found no `{}` of {}",
                prop.name, component.name
            );
            let found = found.ok_or(unknown)?;
            if found.contains("#[prop_or") {
                prop.default = Some(take_sentence(&mut prop.docs).unwrap_or(value(prop, found)));
            }
        }
    }
    Ok(())
}

/// What stands between a field's documentation and its `pub`.
fn attributes<'a>(fields: &'a str, name: &str) -> Option<&'a str> {
    let find = |prefix| fields.find(&format!("pub {prefix}{name}:"));
    let before = &fields[..find("").or(find("$"))?];
    Some(before.rsplit_once("///")?.1.split_once('\n')?.1)
}

/// Most props are an `Option`, whose `None` says little. Their text says what it means.
fn take_sentence(docs: &mut String) -> Option<String> {
    let flat = docs.replace('\n', " ");
    let mut openings = ["Default: ", "The default is "].into_iter();
    let (start, opening) = openings.find_map(|it| Some((flat.find(it)?, it)))?;
    let ends = [". ", ".</p>"].map(|end| flat[start..].find(end));
    let end = start + ends.into_iter().flatten().min()?;
    docs.replace_range(start..=end, "");
    Some(flat[start + opening.len()..end].into())
}

fn value(prop: &Member, attributes: &str) -> String {
    let given = attributes.split(['(', ')']).nth(1);
    let literal = given.filter(|it| it.parse::<bool>().is_ok() || it.parse::<f64>().is_ok());
    match literal.or(prop.signature.ends_with(": bool").then_some("false")) {
        Some(literal) => format!("<code>{literal}</code>"),
        None => "not set".into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_field_has_only_its_own_attributes() {
        let fields = "/// A.\n#[prop_or(true)]\npub $a: bool,\n/// B.\npub b: u8,";
        assert_eq!(attributes(fields, "a"), Some("#[prop_or(true)]\n"));
        assert_eq!(attributes(fields, "b"), Some(""));
        assert_eq!(attributes(fields, "c"), None);
    }

    #[test]
    fn the_sentence_about_the_default_moves_out_of_the_text() {
        let mut docs = "<p>How near. The default\nis 0.5 screens. More.</p>".to_owned();
        assert_eq!(take_sentence(&mut docs).unwrap(), "0.5 screens");
        assert_eq!(docs, "<p>How near.  More.</p>");
        assert_eq!(take_sentence(&mut docs), None);
    }
}
