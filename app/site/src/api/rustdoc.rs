//! Lifts the items out of rustdoc's HTML, which shows what macros make and is there on stable Rust.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use scraper::{ElementRef, Html, Selector};
use serde_json::Value;

use super::{Api, Item, Kind, Member, Role};
use crate::Result;

/// Those of the `rustdoc` step of `scripts/test`, so that the two share what they compile.
const ARGUMENTS: &str = "doc -p yew-lazy --target wasm32-unknown-unknown --all-features --no-deps";

/// The prefix of each kind of member's anchor.
const ROLES: [(&str, Role); 4] = [
    ("variant", Role::Variant),
    ("structfield", Role::Field),
    ("associatedconstant", Role::Constant),
    ("method", Role::Method),
];

/// Gives the folder of the crate's pages.
pub fn run() -> Result<PathBuf> {
    let output = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()))
        .args(ARGUMENTS.split(' '))
        .arg("--message-format=json-render-diagnostics")
        .stderr(Stdio::inherit())
        .output()?;
    let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<Value>();
    let index = messages
        .map_while(|message| message.ok())
        .filter_map(|message| message["filenames"][0].as_str().map(PathBuf::from))
        .find(|file| file.ends_with("yew_lazy/index.html"));
    let index = index.ok_or_else(|| format!("`cargo {ARGUMENTS}` failed: see above"))?;
    Ok(index.with_file_name(""))
}

pub fn read(folder: &Path) -> Result<Api> {
    let index = Page::read(&folder.join("index.html"))?;
    let prelude = Page::read(&folder.join("prelude/index.html"))?;
    let in_prelude = Vec::from_iter(prelude.select("dt a").into_iter().map(text));
    let all = Page::read(&folder.join("all.html"))?;

    let mut items = Vec::new();
    for link in [all.select(".all-items a"), index.select("dt a.mod")].concat() {
        let file = link.attr("href").unwrap_or_default();
        let mut item = read_item(&folder.join(file), &text(link))?;
        item.in_prelude = in_prelude.contains(&item.name);
        items.push(item);
    }
    items.sort_by(|a, b| a.name.cmp(&b.name));
    move_props_to_components(&mut items)?;
    let docs = index.docs();
    Ok(Api { docs, items })
}

fn read_item(file: &Path, path: &str) -> Result<Item> {
    let page = Page::read(file)?;
    let (module, name) = path.rsplit_once("::").unzip();
    let declaration = page.select(".item-decl").pop().map(text);
    let members = page.select(".structfield, section.variant, .impl-items section");
    let mut item = Item {
        name: name.unwrap_or(path).into(),
        module: module.map(String::from),
        signature: declaration.unwrap_or_default(),
        docs: page.docs(),
        members: members.into_iter().filter_map(member).collect(),
        impls: page.impls,
        ..Item::default()
    };
    if item.signature.is_empty() {
        item.kind = Kind::Module;
    } else if item.impls.iter().any(|it| it.contains(" BaseComponent ")) {
        item.kind = Kind::Component;
    } else if item.signature.contains("Hook<") {
        item.kind = Kind::Hook;
        use_written_signature(&mut item).ok_or(format!("{path}: no signature in Yew's note"))?;
    } else if item.signature.starts_with("pub fn") {
        item.kind = Kind::Function;
    } else if let Some((head, _)) = item.signature.split_once(['{', '(']) {
        // The fields and variants have entries of their own.
        item.signature = head.trim().replace("]pub", "]\npub");
    }
    if item.docs.is_empty() {
        return Err(format!("{}: found no documentation", file.display()).into());
    }
    Ok(item)
}

/// `#[hook]` changes a function's signature, and ends its documentation with a note that has the written one.
fn use_written_signature(hook: &mut Item) -> Option<()> {
    let (docs, note) = hook.docs.split_at(hook.docs.rfind("<h2 id=\"note")?);
    let note = text(Html::parse_fragment(note).root_element());
    let signature = &note[note.rfind("pub fn ")?..note.rfind('{')?];
    (hook.signature, hook.docs) = (signature.trim().into(), docs.into());
    Some(())
}

fn member(header: ElementRef) -> Option<Member> {
    let id = header.attr("id")?;
    let (prefix, name) = id.split_once('.')?;
    let role = ROLES.iter().find(|(known, _)| *known == prefix)?.1;
    let code = header.select(&selector(".code-header, code")).next()?;
    // A method's header is in a `<summary>`. The text comes after either.
    let parent = ElementRef::wrap(header.parent()?)?;
    let is_folded = parent.value().name() == "summary";
    let before = if is_folded { parent } else { header };
    let next = before.next_siblings().find_map(ElementRef::wrap);
    let docs = next.filter(|next| next.attr("class") == Some("docblock"));
    Some(Member {
        name: name.split('-').next()?.into(),
        role,
        id: id.into(),
        signature: text(code).replace("#[non_exhaustive]", ""),
        docs: docs.map(inner_html).unwrap_or_default(),
        default: None,
    })
}

fn move_props_to_components(items: &mut Vec<Item>) -> Result<()> {
    let structs = Vec::from_iter(items.extract_if(.., |item| {
        item.impls.iter().any(|it| it.contains(" Properties "))
    }));
    for props in structs {
        let is_owner = |item: &&mut Item| format!("{}Props", item.name) == props.name;
        let owner = items.iter_mut().find(is_owner);
        let owner = owner.ok_or(format!("{} is named after no component", props.name))?;
        owner
            .members
            .extend(props.members.into_iter().map(|field| Member {
                role: Role::Prop,
                id: format!("prop.{}", field.name),
                ..field
            }));
    }
    Ok(())
}

struct Page {
    /// Up to the trait implementations, which are most of a page and slow to parse.
    own: Html,
    /// Without the automatic and the blanket ones.
    impls: Vec<String>,
}

impl Page {
    fn read(file: &Path) -> Result<Self> {
        let page = fs::read_to_string(file).map_err(|it| format!("{}: {it}", file.display()))?;
        let page = &page[page.find("<main").unwrap_or(0)..];
        let (page, _) = split(page, "<h2 id=\"synthetic-implementations\"");
        let (own, traits) = split(page, "<h2 id=\"trait-implementations\"");
        let headers = traits.split("<h3 class=\"code-header\">").skip(1);
        Ok(Self {
            own: Html::parse_fragment(own),
            impls: headers.map(impl_header).collect(),
        })
    }

    fn select(&self, css: &str) -> Vec<ElementRef<'_>> {
        self.own.select(&selector(css)).collect()
    }

    fn docs(&self) -> String {
        let docs = self.select(".top-doc > .docblock").pop();
        docs.map(inner_html).unwrap_or_default()
    }
}

/// From the HTML of one implementation. A future's is of little use without its output.
fn impl_header(html: &str) -> String {
    let line = |html| text(Html::parse_fragment(split(html, "</h").0).root_element());
    let first_item = split(html, "<h4 class=\"code-header\">type ").1;
    match line(html).split_once("Future for") {
        Some((start, end)) => format!("{start}Future<{}> for{end}", line(first_item)),
        None => line(html),
    }
}

fn split<'a>(text: &'a str, at: &str) -> (&'a str, &'a str) {
    text.split_once(at).unwrap_or((text, ""))
}

fn selector(css: &str) -> Selector {
    Selector::parse(css).expect("the selectors in this file are well formed")
}

/// Rustdoc marks some types with ⓘ, puts `where` in a block, and sees through Yew's `AttrValue`.
fn text(element: ElementRef) -> String {
    let pieces = element.text().map(|piece| match piece {
        "ⓘ" => String::new(),
        _ if piece.starts_with("where\n") => format!("\n{piece}"),
        _ => piece.replace("IString", "AttrValue"),
    });
    pieces
        .collect::<String>()
        .trim()
        .replace("\n\nwhere", "\nwhere")
}

/// A link to a dependency's item has no target without that crate's pages, and keeps its brackets.
fn inner_html(docs: ElementRef) -> String {
    let html = docs.inner_html().replace("[<code>", "<code>");
    html.replace("</code>]", "</code>")
}
