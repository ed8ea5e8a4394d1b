//! Builds an element whose tag and attributes the user chose, which Yew would panic on if malformed.

use yew::html::IntoPropValue;
use yew::prelude::*;
use yew::virtual_dom::{AttributeOrProperty, VTag};

use crate::error::{Error, warn};

/// Further attributes for a component's element, such as `aria-*` and `data-*`.
///
/// A prop takes an array or `Vec` of pairs directly: `attrs={[("role", "list")]}`. An attribute
/// with a malformed name is reported and left out.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Attrs(Vec<(AttrValue, AttrValue)>);

impl Attrs {
    pub(crate) fn problems(&self) -> Vec<Error> {
        let bad = self.0.iter().filter(|(name, _)| !is_attribute_name(name));
        bad.map(|(name, _)| bad_attribute(name)).collect()
    }

    pub(crate) fn apply(&self, tag: &mut VTag) {
        for (name, value) in &self.0 {
            if is_attribute_name(name) {
                let value = AttributeOrProperty::Attribute(value.clone());
                let attributes = tag.attributes.get_mut_index_map();
                attributes.insert(name.clone(), value);
            } else {
                warn(bad_attribute(name).message());
            }
        }
    }
}

impl<K: Into<AttrValue>, V: Into<AttrValue>> FromIterator<(K, V)> for Attrs {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(pairs: I) -> Self {
        let pairs = pairs.into_iter();
        Self(pairs.map(|(k, v)| (k.into(), v.into())).collect())
    }
}

impl<K: Into<AttrValue>, V: Into<AttrValue>, const N: usize> From<[(K, V); N]> for Attrs {
    fn from(pairs: [(K, V); N]) -> Self {
        pairs.into_iter().collect()
    }
}

impl<K: Into<AttrValue>, V: Into<AttrValue>> From<Vec<(K, V)>> for Attrs {
    fn from(pairs: Vec<(K, V)>) -> Self {
        pairs.into_iter().collect()
    }
}

impl<K: Into<AttrValue>, V: Into<AttrValue>, const N: usize> IntoPropValue<Attrs> for [(K, V); N] {
    fn into_prop_value(self) -> Attrs {
        self.into()
    }
}

impl<K: Into<AttrValue>, V: Into<AttrValue>> IntoPropValue<Attrs> for Vec<(K, V)> {
    fn into_prop_value(self) -> Attrs {
        self.into()
    }
}

/// Whether `name` is a letter followed by letters, digits and bytes of `marks`.
fn is_name(name: &str, marks: &[u8]) -> bool {
    let mut bytes = name.bytes();
    bytes.next().is_some_and(|byte| byte.is_ascii_alphabetic())
        && bytes.all(|byte| byte.is_ascii_alphanumeric() || marks.contains(&byte))
}

fn is_attribute_name(name: &str) -> bool {
    is_name(name, b"-_.:")
}

fn bad_attribute(name: &str) -> Error {
    let cause = "\" is no attribute name; use letters, digits and dashes";
    Error::invalid(["\"", name, cause].concat())
}

/// Why `tag` cannot be the element around `children`.
pub(crate) fn tag_problem(tag: &str, children: &Html) -> Option<Error> {
    const VOID: &str = "area base br col embed hr img input link meta param source track wbr";
    const RAW_TEXT: &str = "iframe noscript script style template textarea title";
    let among = |names: &str| {
        let mut names = names.split_ascii_whitespace();
        names.any(|name| name.eq_ignore_ascii_case(tag))
    };
    let empty = matches!(children, Html::VList(list) if list.is_empty());
    let cause = if !is_name(tag, b"-_.") {
        "is no tag name"
    } else if among(RAW_TEXT) || (among(VOID) && !empty) {
        "cannot show children"
    } else {
        return None;
    };
    let message = ["tag \"", tag, "\" ", cause, "; a div is used instead"];
    Some(Error::invalid(message.concat()))
}

/// The element of a wrapper component. A bad tag becomes a `div`, with a warning.
pub(crate) fn element(
    tag: &AttrValue,
    class: &Classes,
    id: &Option<AttrValue>,
    style: &Option<AttrValue>,
    attrs: &Attrs,
    node_ref: &NodeRef,
    children: Html,
) -> VTag {
    let mut element = VTag::new(match tag_problem(tag, &children) {
        None => tag.clone(),
        Some(problem) => {
            warn(problem.message());
            AttrValue::Static("div")
        }
    });
    element.node_ref = node_ref.clone();
    attrs.apply(&mut element);
    let class = (!class.is_empty()).then(|| class.clone().into_prop_value());
    for (name, value) in [("class", &class), ("id", id), ("style", style)] {
        if let Some(value) = value {
            element.add_attribute(name, value.clone());
        }
    }
    if let Some(slot) = element.children_mut() {
        *slot = children;
    }
    element
}

/// Reports a component's bad props after the render in which they change.
#[hook]
pub(crate) fn use_problems(problems: Vec<Error>, on_error: Option<Callback<Error>>) {
    use_effect_with(problems, move |problems| {
        for problem in problems {
            warn(problem.message());
            if let Some(on_error) = &on_error {
                on_error.emit(problem.clone());
            }
        }
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    fn build(tag: &'static str, attrs: Attrs, children: Html) -> VTag {
        let (class, node_ref) = (classes!("a", "b"), NodeRef::default());
        element(
            &tag.into(),
            &class,
            &None,
            &None,
            &attrs,
            &node_ref,
            children,
        )
    }

    #[test]
    fn a_tag_that_cannot_hold_the_children_becomes_a_div() {
        for tag in ["", "a b", "p><script", "IMG", "script", "1st"] {
            let element = build(tag, Attrs::default(), html! { "text" });
            assert_eq!(element.tag(), "div", "{tag:?}");
            assert_eq!(element.children(), Some(&html! { "text" }));
        }
    }

    #[test]
    fn custom_and_childless_void_tags_are_kept() {
        for tag in ["my-card", "hr", "tbody"] {
            assert_eq!(build(tag, Attrs::default(), Html::default()).tag(), tag);
        }
    }

    #[test]
    fn a_malformed_attribute_is_named_and_left_out() {
        let attrs = Attrs::from([("aria-label", "List"), ("x=\"\" onload", "1")]);
        assert!(attrs.problems()[0].message().contains("onload"));
        let element = build("ul", attrs, Html::default());
        let written: Vec<_> = element.attributes.iter().collect();
        assert_eq!(written, [("aria-label", "List"), ("class", "a b")]);
    }
}
