//! The library's public items, and the address of each in the reference.

mod defaults;
mod mentions;
mod rustdoc;

pub use mentions::Mention;

use crate::Result;

/// A prop that components share is looked up on this one, unless a page is about another.
pub const MAIN_COMPONENT: &str = "LazyImg";

pub struct Api {
    /// The crate's own documentation, as rustdoc's HTML.
    pub docs: String,
    /// By name. A component holds its props, so their struct is no item.
    pub items: Vec<Item>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Kind {
    Component,
    Hook,
    #[default]
    Type,
    Function,
    Module,
}

#[derive(Default)]
pub struct Item {
    pub name: String,
    pub kind: Kind,
    /// The module that it is in, unless that is the crate's root.
    pub module: Option<String>,
    pub in_prelude: bool,
    /// Rust, as text.
    pub signature: String,
    /// Rustdoc's HTML.
    pub docs: String,
    pub members: Vec<Member>,
    /// The headers of its trait implementations, such as `impl From<i32> for Margin`.
    pub impls: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Prop,
    Variant,
    Field,
    Constant,
    Method,
}

pub struct Member {
    pub name: String,
    pub role: Role,
    /// Its anchor in the item's page.
    pub id: String,
    /// Rust, as text.
    pub signature: String,
    /// Rustdoc's HTML.
    pub docs: String,
    /// For a prop that may be left out, what it then is, as HTML.
    pub default: Option<String>,
}

impl Api {
    /// Runs `cargo doc`, and reads what it wrote.
    pub fn read() -> Result<Self> {
        let mut api = rustdoc::read(&rustdoc::run()?)?;
        defaults::add(&mut api.items)?;
        Ok(api)
    }

    pub fn item(&self, name: &str) -> Option<&Item> {
        self.items.iter().find(|item| item.name == name)
    }

    pub fn of_kind(&self, kind: Kind) -> impl Iterator<Item = &Item> {
        self.items.iter().filter(move |item| item.kind == kind)
    }

    /// The address, from the site's root, of a name such as `LazyImg`, `use_in_view`,
    /// `Trigger::Priority` or `LazyImg::on_load`.
    pub fn url(&self, name: &str) -> Option<String> {
        let (owner, member) = name.split_once("::").unwrap_or((name, ""));
        let props_of = owner.strip_suffix("Props").and_then(|name| self.item(name));
        let item = self.item(owner).or(props_of)?;
        match member {
            "" if item.name == owner => Some(item.url()),
            "" => Some(format!("{}#props", item.url())),
            _ => Some(item.url_of(item.member(member)?)),
        }
    }
}

impl Item {
    pub fn url(&self) -> String {
        format!("reference/{}.html", self.name)
    }

    pub fn url_of(&self, member: &Member) -> String {
        format!("{}#{}", self.url(), member.id)
    }

    pub fn member(&self, name: &str) -> Option<&Member> {
        self.members.iter().find(|member| member.name == name)
    }
}

#[cfg(test)]
impl Api {
    /// A few items, for the tests of what links to them.
    pub fn sample() -> Self {
        let item = |name: &str, kind, role, members: &[(&str, &str)]| Item {
            name: name.into(),
            kind,
            members: Vec::from_iter(members.iter().map(|&(name, docs)| Member {
                name: name.into(),
                role,
                id: format!("m.{name}"),
                signature: String::new(),
                docs: docs.into(),
                default: None,
            })),
            ..Item::default()
        };
        let image = [("on_load", "Same."), ("margin", "Near."), ("src", "")];
        let video = [("on_load", "Same."), ("margin", "Other.")];
        let items = vec![
            item("Error", Kind::Type, Role::Method, &[("kind", "")]),
            item("LazyImg", Kind::Component, Role::Prop, &image),
            item("LazyVideo", Kind::Component, Role::Prop, &video),
            item(
                "Trigger",
                Kind::Type,
                Role::Variant,
                &[("Priority", ""), ("Error", "")],
            ),
        ];
        let docs = String::new();
        Self { docs, items }
    }
}
