//! The props that loading components share, declared once.

/// Declares a props struct with the shared load options after its own fields, and its `load_options()`.
macro_rules! load_props {
    ($(#[$meta:meta])* pub struct $props:ident { $($fields:tt)* }) => {
        $crate::load::options::with_load_options!(declare_props! {
            $(#[$meta])* pub struct $props { $($fields)* }
        });
    };
}

macro_rules! declare_props {
    (
        inherited { $($(#[$doc:meta])* $name:ident: $type:ty,)* }
        converted { $($(#[$plain_doc:meta])* $plain:ident: $plain_type:ty = $unset:expr,)* }
        own { $($(#[$own_doc:meta])* $own:ident: $own_type:ty,)* }
        $(#[$meta:meta])* pub struct $props:ident { $($fields:tt)* }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Debug, PartialEq, ::yew::Properties)]
        pub struct $props {
            $($fields)*
            $($(#[$doc])* #[prop_or_default] pub $name: Option<$type>,)*
            $($(#[$plain_doc])* #[prop_or($unset)] pub $plain: $plain_type,)*
            $($(#[$own_doc])* #[prop_or_default] pub $own: Option<$own_type>,)*
        }

        impl $props {
            fn load_options(&self) -> $crate::LoadOptions {
                $crate::LoadOptions {
                    $($name: Clone::clone(&self.$name),)*
                    $($plain: Some(&self.$plain).filter(|value| **value != $unset).cloned(),)*
                    $($own: self.$own.clone(),)*
                    fallbacks: Vec::new(),
                }
            }
        }
    };
}

/// As `load_props!`, for a component that is one element with a URL. It adds `options()`, which has the fallbacks,
/// and `element()`, which puts the shared attributes on a tag.
macro_rules! element_props {
    ($(#[$meta:meta])* pub struct $props:ident { $($fields:tt)* }) => {
        load_props! {
            $(#[$meta])*
            pub struct $props {
                $($fields)*
                /// URLs to try in order when the source fails or is missing.
                #[prop_or_default]
                pub fallbacks: Vec<::yew::AttrValue>,
                /// The element's classes.
                #[prop_or_default]
                pub class: ::yew::Classes,
                /// The element's inline style.
                #[prop_or_default]
                pub style: Option<::yew::AttrValue>,
                /// The element's id.
                #[prop_or_default]
                pub id: Option<::yew::AttrValue>,
                /// The element's title.
                #[prop_or_default]
                pub title: Option<::yew::AttrValue>,
                /// Further attributes, such as `aria-*` and `data-*`.
                #[prop_or_default]
                pub attrs: $crate::Attrs,
                /// A ref to the element.
                #[prop_or_default]
                pub node_ref: Option<::yew::NodeRef>,
                /// Hears clicks on the element.
                #[prop_or_default]
                pub onclick: Option<::yew::Callback<::yew::MouseEvent>>,
            }
        }

        impl $props {
            fn options(&self) -> $crate::LoadOptions {
                self.load_options().fallbacks(&self.fallbacks)
            }

            /// `style` is the whole inline style, the user's included.
            fn element(
                &self,
                tag: &::yew::AttrValue,
                style: Option<::yew::AttrValue>,
                node_ref: &::yew::NodeRef,
                children: ::yew::Html,
            ) -> ::yew::virtual_dom::VTag {
                use $crate::components::{element::element, props};
                let mut tag = element(tag, &self.class, &self.id, &style, &self.attrs, node_ref, children);
                props::add_attributes(&mut tag, [("title", self.title.clone())]);
                props::add_click(&mut tag, &self.onclick);
                tag
            }
        }
    };
}

pub(crate) use {declare_props, element_props, load_props};

use yew::prelude::*;
use yew::virtual_dom::VTag;

use crate::load::look::{SERVER_PAINT, declarations};
use crate::load::settings::Settings;

/// The caller's ref if there is one, else the component's own.
#[hook]
pub(crate) fn use_element_ref(given: &Option<NodeRef>) -> NodeRef {
    let own = use_node_ref();
    given.clone().unwrap_or(own)
}

pub(crate) fn add_attributes<const N: usize>(
    tag: &mut VTag,
    attributes: [(&'static str, Option<AttrValue>); N],
) {
    for (name, value) in attributes {
        if let Some(value) = value {
            tag.add_attribute(name, value);
        }
    }
}

pub(crate) fn add_click(tag: &mut VTag, onclick: &Option<Callback<MouseEvent>>) {
    if let Some(onclick) = onclick {
        tag.add_listener(std::rc::Rc::new(yew::html::onclick::Wrapper::new(
            onclick.clone(),
        )));
    }
}

/// Adds declarations to the `style` of a server's tag, which the client takes off again as it hydrates.
pub(crate) fn add_server_style(tag: &mut VTag, css: &str) {
    if css.is_empty() {
        return;
    }
    let own = tag
        .attributes
        .iter()
        .find(|(name, _)| *name == "style")
        .map(|(_, own)| own.to_owned());
    if own.is_none() {
        tag.add_attribute(SERVER_PAINT, "");
    }
    tag.add_attribute("style", format!("{css}{}", own.unwrap_or_default()));
}

/// The declarations that paint the placeholder of the content at `src`.
pub(crate) fn placeholder_css(settings: &Settings, src: Option<&str>) -> String {
    let placeholder = settings.options.placeholder.as_ref();
    let paint = placeholder
        .and_then(|placeholder| placeholder.paint(src).ok())
        .unwrap_or_default();
    let declarations = declarations(&paint).into_iter();
    declarations
        .flat_map(|(name, value)| [name, ":", value, ";"])
        .collect()
}
