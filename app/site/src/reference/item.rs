//! The page of one component, hook, type, function or module.

use super::{Reference, add_section, chips, link_to};
use crate::Result;
use crate::api::{Item, Kind, Member, Role};
use crate::highlight::with_links;
use crate::html::{escape, join, link};
use crate::page::{Link, Page};
use crate::prose::{ROOT, Section};

const ROLES: [(Role, &str); 4] = [
    (Role::Variant, "Variants"),
    (Role::Field, "Fields"),
    (Role::Constant, "Constants"),
    (Role::Method, "Methods"),
];

const ABOUT_PROPS: &str = "<p>A prop of type <code>Option&lt;T></code> also takes a plain \
    <code>T</code>, and <code>AttrValue</code> takes a string literal or a <code>String</code>. \
    The page of each other type says what converts to it.</p>";

impl Reference<'_> {
    pub(super) fn item_page(&self, item: &Item, label: &str) -> Result<Page> {
        let mut text = self.docs(&item.docs, Some(item))?;
        text.html.insert_str(0, &self.declaration(item)?);
        add_section(&mut text, "Props", &self.props(item)?);
        text.sections.extend(outline(item, Role::Prop));
        for (role, title) in ROLES {
            let members = item.members.iter().filter(|member| member.role == role);
            let entries = members.map(|member| self.member(item, member));
            add_section(&mut text, title, &entries.collect::<Result<String>>()?);
            text.sections.extend(outline(item, role));
        }
        let inside = self.api.items.iter();
        let inside = inside.filter(|other| other.module.as_ref() == Some(&item.name));
        add_section(&mut text, "Items", &self.list(inside)?);
        add_section(&mut text, "Conversions", &self.conversions(item));
        add_section(&mut text, "Traits", &self.traits(item));
        add_section(&mut text, "In the API", &chips(self.users(item)));
        add_section(&mut text, "In the manual", &chips(self.manual_pages(item)));
        add_section(&mut text, "In recipes", &chips(self.recipes(item)));
        Ok(Page {
            title: item.name.clone(),
            url: item.url(),
            head: format!("<p class=\"kind\">{label}</p><h1>{}</h1>", item.name),
            body: text.html,
            sections: text.sections,
        })
    }

    /// How to import it, and its signature. A component's is its tag, with the required props.
    fn declaration(&self, item: &Item) -> Result<String> {
        let name = &item.name;
        let import = match &item.module {
            _ if item.kind == Kind::Module => return Ok(String::new()),
            _ if item.in_prelude => "use yew_lazy::prelude::*;".into(),
            Some(module) => {
                format!("use yew_lazy::{module}::{name}; // with the `{module}` feature")
            }
            None => format!("use yew_lazy::{name};"),
        };
        let required = item.members.iter().filter(|prop| prop.default.is_none());
        let required = join(required, |prop| format!(" {}={{…}}", prop.name));
        let signature = match (item.kind, item.member("children")) {
            (Kind::Component, Some(_)) => &format!("<{name}{required}>…</{name}>"),
            (Kind::Component, None) => &format!("<{name}{required} />"),
            _ => &item.signature,
        };
        let code = format!("{import}\n\n{signature}");
        let code = self.highlighter.linked(&code, self.api, ROOT)?;
        Ok(format!(
            "<pre class=\"declaration\"><code>{code}</code></pre>"
        ))
    }

    fn props(&self, item: &Item) -> Result<String> {
        if item.kind != Kind::Component {
            return Ok(String::new());
        }
        let mut rows = String::new();
        for prop in &item.members {
            let Member { id, name, .. } = prop;
            let type_name = self.code(prop.signature.split_once(": ").map_or("", |it| it.1));
            let type_name = type_name.replace("&lt;", "&lt;<wbr>");
            let about = self.docs(&prop.docs, Some(item))?.html;
            let default = match &prop.default {
                Some(default) => format!(
                    "<td class=\"default\">{}",
                    self.docs(default, Some(item))?.html
                ),
                None => "<td><strong class=\"required\">required</strong>".into(),
            };
            rows += &format!(
                "<tr id=\"{id}\"><th scope=\"row\"><a href=\"#{id}\"><code>{name}</code></a></th>\
                 <td>{type_name}</td>{default}</td><td>{about}</td></tr>\n"
            );
        }
        Ok(format!(
            "{ABOUT_PROPS}<table class=\"props\"><thead><tr><th>Prop</th><th>Type</th>\
             <th>Default</th><th>Description</th></tr></thead><tbody>{rows}</tbody></table>"
        ))
    }

    fn member(&self, item: &Item, member: &Member) -> Result<String> {
        let Member {
            id,
            name,
            signature,
            ..
        } = member;
        let at = signature
            .find(&format!(" {name}"))
            .filter(|_| signature.starts_with("pub "));
        let (before, rest) = signature.split_at(at.map_or(0, |at| at + 1));
        Ok(format!(
            "<section class=\"member\" id=\"{id}\"><h3><code>{before}{}</code>{}</h3>{}</section>\n",
            link(&format!("#{id}"), &format!("<b>{name}</b>")),
            self.code(&rest[name.len()..]),
            self.docs(&member.docs, Some(item))?.html,
        ))
    }

    fn conversions(&self, item: &Item) -> String {
        let converting = item.impls.iter().filter(|header| is_conversion(header));
        let lines = join(converting, |header| {
            format!("<li>{}</li>", self.code(header))
        });
        if lines.is_empty() {
            return lines;
        }
        let about = "<p>A prop takes each type that has <code>IntoPropValue</code> as it is.</p>";
        let about = if lines.contains("IntoPropValue") {
            about
        } else {
            ""
        };
        format!("{about}<ul class=\"impls\">{lines}</ul>")
    }

    fn traits(&self, item: &Item) -> String {
        let others = item.impls.iter().filter(|header| !is_conversion(header));
        let names = others.filter_map(|header| header.split(" for ").next()?.strip_prefix("impl "));
        let names = names.filter(|name| *name != "StructuralPartialEq");
        let names = Vec::from_iter(names.map(|name| self.code(name)));
        if names.is_empty() || item.kind == Kind::Component {
            return String::new();
        }
        format!("<p>{}</p>", names.join(", "))
    }

    /// The other items that take or give a type.
    fn users(&self, item: &Item) -> Vec<Link> {
        let names = |code: &str| {
            code.split(|c: char| !c.is_alphanumeric())
                .any(|it| it == item.name)
        };
        let mut others = Vec::from_iter(&self.api.items);
        others.retain(|other| {
            let mut members = other
                .members
                .iter()
                .map(|it| it.signature.trim_start_matches(&it.name));
            item.kind == Kind::Type
                && other.name != item.name
                && (names(&other.signature) || members.any(names))
        });
        others.into_iter().map(link_to).collect()
    }

    fn manual_pages(&self, item: &Item) -> impl Iterator<Item = Link> {
        let url = item.url();
        let pages = self.manual.iter().filter(move |page| {
            let mut rests = page.body.split(&url).skip(1);
            rests.any(|rest| !rest.starts_with("#prop."))
        });
        pages.map(|page| Link {
            title: page.title.clone(),
            url: page.url.clone(),
        })
    }

    fn recipes(&self, item: &Item) -> impl Iterator<Item = Link> {
        let recipes = self.recipes.iter();
        let recipes = recipes.filter(|(_, names)| names.contains(&item.name));
        recipes.map(|(recipe, _)| Link {
            title: recipe.title.clone(),
            url: format!("index.html#/{}", recipe.slug),
        })
    }

    fn code(&self, code: &str) -> String {
        let mentions = self.api.mentions(code);
        let html = with_links(code, &mentions, ROOT, |part| escape(&code[part]));
        format!("<code>{html}</code>")
    }
}

/// By name, since the page has them in the order of the source.
fn outline(item: &Item, role: Role) -> Vec<Section> {
    let members = item.members.iter().filter(|member| member.role == role);
    let mut sections = Vec::from_iter(members.map(|member| Section {
        level: 3,
        id: member.id.clone(),
        title: member.name.clone(),
        words: String::new(),
    }));
    sections.sort_by(|a, b| a.title.cmp(&b.title));
    sections
}

fn is_conversion(header: &str) -> bool {
    header.contains(" From") || header.contains(" IntoPropValue")
}
