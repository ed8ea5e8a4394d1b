//! Lazy loading for HTML that Yew did not build.

use std::rc::Rc;

use yew::prelude::*;

use super::element::{set_attribute, wrapper};
use super::props::props;
use crate::hooks::{Timing, use_early_effect, use_element_ref, use_settings};
use crate::media::markup::{CONTAINER, DataNames, Markup, Search, promote};

props! {
    /// The props of [`LazyContainer`]. The load options and callbacks hold for each marked element.
    pub struct LazyContainerProps {
        /// Raw HTML to show. **It is not sanitised.**
        #[prop_or_default] pub html: Option<AttrValue>,
        /// Markup to show after `html`, which is searched too.
        #[prop_or_default] pub children: Html,
        /// Only the marked elements that match this CSS selector are loaded. Default: all.
        #[prop_or_default] pub selector: Option<AttrValue>,
        /// The names of the marking attributes. Default: `data-src` and so on.
        #[prop_or_default] pub names: DataNames,
    }
    element { class, style, id, title, attrs, node_ref, onclick }
    wrapper { tag }
    load {
        trigger, root, margin, delay, deadline, cancel, stage, group, timeout, retry, loader, url_rules,
        breakpoints, placeholder, error_placeholder, reveal, state_classes, on_load, on_error, on_event, fallbacks
    }
}

/// Loads the marked elements in raw HTML, such as rendered Markdown or an article from a CMS.
///
/// | Element | Marks |
/// | --- | --- |
/// | `<img>`, `<source>` in a `<picture>` | `data-src`, `data-srcset`, `data-sizes` |
/// | `<video>`, `<audio>` and their `<source>` | `data-src`, `data-poster`; `autoplay` plays only in view |
/// | `<iframe>` | `data-src` |
/// | Any other, as its background | `data-bg`, `data-bg-hidpi`; CSS layers in `data-bg-multi`, `data-bg-multi-hidpi`; the options of an `image-set()` in `data-bg-set` |
/// | All | `data-loading`, a placeholder image; `data-error`, a fallback |
///
/// Nodes that are added later are found, and a changed mark loads again. An `Html` placeholder
/// has no place in raw HTML, and is not shown.
///
/// **It does not sanitise HTML.** It never promotes a `javascript:` URL or loads a `<script>`, but
/// all else goes into the page as it is. Clean untrusted HTML first, with a sanitiser that treats
/// the marks as the URLs that they are.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[component]
/// fn Article() -> Html {
///     let html = r#"<p>At dawn:</p><img data-src="heron.jpg" alt="A heron" width="320" height="240">"#;
///     html! { <LazyContainer tag="article" {html} /> }
/// }
/// ```
///
/// # Server rendering
///
/// The marked tags in `html` are sent with their real attributes and `loading="lazy"`, and
/// hydration adopts them. Marked `children`, and any under a `selector`, wait for the wasm.
///
/// # See also
///
/// [`DataNames`], [`LazyImg`](crate::LazyImg)
#[component]
pub fn LazyContainer(props: &LazyContainerProps) -> Html {
    let node_ref = use_element_ref(&props.node_ref);
    let mut settings = use_settings(props.load_options());
    let raw = props.html.clone().map(|html| {
        if settings.sends_source() && props.selector.is_none() {
            Html::from_html_unchecked(promote(&html, &props.names, &settings).into())
        } else {
            Html::from_html_unchecked(html)
        }
    });
    let children = html! { <>{ raw }{ props.children.clone() }</> };
    settings.problems = [&props.markup_problems(&children), props.names.problems()].concat();
    let mut element = props.with_element_props(wrapper(&props.tag, children), &node_ref);
    set_attribute(&mut element, CONTAINER, "");

    let markup: Rc<Markup> = use_ref(Markup::default);
    let (selector, names) = (props.selector.clone(), props.names.clone());
    let rendered = node_ref.clone();
    let timing = Timing::early(settings.has_priority());
    let search = move |_: &_| {
        if let Some(root) = rendered.cast() {
            markup.follow(Search {
                root,
                selector,
                names,
                settings,
            });
        }
    };
    use_early_effect().set(&node_ref, timing, Box::new(search));
    element.into()
}
