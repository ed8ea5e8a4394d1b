//! The props that components share, declared once so that they cannot drift apart.

/// Declares a props struct: its own fields, and then those of each set in the brackets.
///
/// | Set | Props | Methods |
/// | --- | --- | --- |
/// | `element` | class, style and the like | `dress` |
/// | `tag` | the tag of a wrapper | `markup_problems` |
/// | `size` | what reserves a box | `size` |
/// | `files` | what chooses a picture's file | `selection` |
/// | `load` | the options of a load | `load_options` |
/// | `fallbacks` | the same, with fallback URLs | `options` |
macro_rules! props {
    // Each default is taken apart and written again. Yew's derive cannot reach one that comes from
    // another macro, for hygiene.
    ($(#[$meta:meta])* pub struct $props:ident: [] {
        $($(#[$attribute:ident $(= $doc:literal)? $(($default:expr))?])* pub $name:ident: $type:ty,)*
    }) => {
        $(#[$meta])*
        #[derive(Clone, Debug, PartialEq, ::yew::Properties)]
        #[non_exhaustive]
        pub struct $props {
            $($(#[$attribute $(= $doc)? $(($default))?])* pub $name: $type,)*
        }
    };

    ($(#[$meta:meta])* pub struct $props:ident: [element $(, $set:ident)*] { $($fields:tt)* }) => {
        props! {
            $(#[$meta])*
            pub struct $props: [$($set),*] {
                $($fields)*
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
                /// Your own ref to the element.
                #[prop_or_default]
                pub node_ref: Option<::yew::NodeRef>,
                /// Hears clicks on the element.
                #[prop_or_default]
                pub onclick: Option<::yew::Callback<::yew::MouseEvent>>,
            }
        }

        impl $props {
            /// Puts the shared props on `tag`.
            fn dress(
                &self,
                mut tag: ::yew::virtual_dom::VTag,
                node_ref: &::yew::NodeRef,
            ) -> ::yew::virtual_dom::VTag {
                use $crate::components::element::{add_attributes, add_click, class_text};
                tag.node_ref = node_ref.clone();
                self.attrs.apply(&mut tag);
                let class = &class_text(&self.class);
                add_attributes(&mut tag, &[("class", class), ("id", &self.id), ("style", &self.style), ("title", &self.title)]);
                add_click(&mut tag, &self.onclick);
                tag
            }
        }
    };

    ($(#[$meta:meta])* pub struct $props:ident: [tag $(, $set:ident)*] { $($fields:tt)* }) => {
        props! {
            $(#[$meta])*
            pub struct $props: [$($set),*] {
                $($fields)*
                /// The element's tag. Default: `div`.
                #[prop_or(::yew::AttrValue::Static("div"))]
                pub tag: ::yew::AttrValue,
            }
        }

        impl $props {
            /// What is wrong with `attrs`, and with `tag` around `children`.
            fn markup_problems(&self, children: &::yew::Html) -> Vec<$crate::Error> {
                let mut problems = self.attrs.problems();
                problems.extend($crate::components::element::tag_problem(&self.tag, children));
                problems
            }
        }
    };

    ($(#[$meta:meta])* pub struct $props:ident: [size $(, $set:ident)*] { $($fields:tt)* }) => {
        props! {
            $(#[$meta])*
            pub struct $props: [$($set),*] {
                $($fields)*
                /// The width in pixels. Any two of `width`, `height` and `ratio` reserve the box.
                #[prop_or_default]
                pub width: Option<u32>,
                /// The height in pixels.
                #[prop_or_default]
                pub height: Option<u32>,
                /// The width over the height. Alone, it makes the box as wide as its parent.
                #[prop_or_default]
                pub ratio: Option<f64>,
                /// Takes the size of the parent or of the window.
                #[prop_or_default]
                pub fill: Option<$crate::Fill>,
            }
        }

        impl $props {
            fn size(&self) -> $crate::components::sizing::Sizing {
                $crate::components::sizing::Sizing {
                    width: self.width,
                    height: self.height,
                    ratio: self.ratio,
                    fill: self.fill,
                    ..Default::default()
                }
            }
        }
    };

    ($(#[$meta:meta])* pub struct $props:ident: [files $(, $set:ident)*] { $($fields:tt)* }) => {
        props! {
            $(#[$meta])*
            pub struct $props: [$($set),*] {
                $($fields)*
                /// The picture's URL. Without any source it goes to the fallbacks, or waits for one.
                #[prop_or_default]
                pub src: Option<::yew::AttrValue>,
                /// The same picture in several widths or densities.
                #[prop_or_default]
                pub srcset: $crate::Srcset,
                /// How wide it is shown, for a `srcset` of widths. `auto` measures the box.
                #[prop_or_default]
                pub sizes: $crate::Sizes,
                /// Other pictures by media query, type or breakpoint.
                #[prop_or_default]
                pub sources: Vec<$crate::Source>,
                /// Files of known size, of which the best fit takes the place of `src`.
                #[prop_or_default]
                pub candidates: Option<$crate::Candidates>,
            }
        }

        impl $props {
            fn selection(&self) -> $crate::source::Selection {
                $crate::source::Selection {
                    src: self.src.clone(),
                    srcset: self.srcset.clone(),
                    sizes: self.sizes.clone(),
                    sources: self.sources.clone(),
                    candidates: self.candidates.clone(),
                    ..Default::default()
                }
            }
        }
    };

    ($(#[$meta:meta])* pub struct $props:ident: [fallbacks] { $($fields:tt)* }) => {
        props! {
            $(#[$meta])*
            pub struct $props: [load] {
                $($fields)*
                /// URLs to try in order when the source fails or is missing.
                #[prop_or_default]
                pub fallbacks: Vec<::yew::AttrValue>,
            }
        }

        impl $props {
            fn options(&self) -> $crate::LoadOptions {
                self.load_options().fallbacks(&self.fallbacks)
            }
        }
    };

    ($(#[$meta:meta])* pub struct $props:ident: [load] { $($fields:tt)* }) => {
        $crate::load::options::with_load_options!(props! {
            $(#[$meta])* pub struct $props { $($fields)* }
        });
    };

    (
        values { $($(#[doc = $value_doc:literal])* $value:ident: $value_type:ty,)* }
        inherited { $($(#[doc = $doc:literal])* $name:ident: $type:ty,)* }
        converted { $($(#[doc = $plain_doc:literal])* $plain:ident: $plain_type:ty = $unset:expr,)* }
        own { $($(#[doc = $own_doc:literal])* $own:ident: $own_type:ty,)* }
        $(#[$meta:meta])* pub struct $props:ident { $($fields:tt)* }
    ) => {
        props! {
            $(#[$meta])*
            pub struct $props: [] {
                $($fields)*
                $($(#[doc = $value_doc])* #[prop_or_default] pub $value: Option<$value_type>,)*
                $($(#[doc = $doc])* #[prop_or_default] pub $name: Option<$type>,)*
                $($(#[doc = $plain_doc])* #[prop_or($unset)] pub $plain: $plain_type,)*
                $($(#[doc = $own_doc])* #[prop_or_default] pub $own: Option<$own_type>,)*
            }
        }

        impl $props {
            fn load_options(&self) -> $crate::LoadOptions {
                $crate::LoadOptions {
                    $($value: Clone::clone(&self.$value),)*
                    $($name: self.$name.clone(),)*
                    $($plain: Some(&self.$plain).filter(|value| **value != $unset).cloned(),)*
                    $($own: self.$own.clone(),)*
                    fallbacks: Vec::new(),
                    node_ref: None,
                }
            }
        }
    };
}

pub(crate) use props;
