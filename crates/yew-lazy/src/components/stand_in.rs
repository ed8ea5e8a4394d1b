//! `Html` placeholders, and the elements that hold them.

use yew::prelude::*;
use yew::virtual_dom::{VList, VTag};

use super::element::{add_attributes, class_text, holding};
use super::sizing::Sizing;
use crate::hooks::use_load::use_load_state;
use crate::load::LoadState;
use crate::load::settings::Settings;

/// The style of an element for which another stands in.
pub(crate) const HIDDEN: &str = "display:none!important";

/// The `Html` placeholder that should show now, and the state that it stands for.
#[hook]
pub(crate) fn use_view(settings: &mut Settings) -> Option<(LoadState, Html)> {
    let view_in = |settings: &Settings, state| settings.options.stand_in(state)?.view().cloned();
    let wanted = view_in(settings, LoadState::Idle).or(view_in(settings, LoadState::Error));
    let state = use_load_state(settings, wanted.is_some())?;
    Some((state, view_in(settings, state)?))
}

/// The style of an element that can have no children, and the `<span>` that takes its place while
/// an `Html` placeholder shows, with the state that it stands for.
#[hook]
pub(crate) fn use_stand_in(
    settings: &mut Settings,
    sizing: &Sizing,
    class: &Classes,
    style: &Option<AttrValue>,
) -> (Option<AttrValue>, Option<(LoadState, VTag)>) {
    let node_ref = use_node_ref();
    let Some((state, view)) = use_view(settings) else {
        return (sizing.style(style), None);
    };
    let mut span = holding("span", view);
    span.node_ref = node_ref.clone();
    let style = Some(sizing.stand_in_style(style));
    add_attributes(
        &mut span,
        &[("class", &class_text(class)), ("style", &style)],
    );
    span.add_attribute("data-lazy-placeholder", state.as_str());
    settings.stand_in = Some(node_ref);
    (Some(HIDDEN.into()), Some((state, span)))
}

/// Always two children: Yew pairs unkeyed lists from the end, and would make the element anew.
pub(crate) fn with_stand_in(element: Html, stand_in: Option<(LoadState, VTag)>) -> Html {
    let stand_in = stand_in.map(|(_, span)| span.into()).unwrap_or_default();
    VList::with_children(vec![element, stand_in], None).into()
}
