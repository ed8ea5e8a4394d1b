//! The placeholder that a server paints with an inline style.

use yew::virtual_dom::VTag;

use crate::load::look::{SERVER_PAINT, declarations};
use crate::load::settings::Settings;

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
