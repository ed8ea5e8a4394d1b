//! `Html` placeholders, for backgrounds, videos and frames.

use yew::prelude::*;

use super::element::{Attrs, element};
use super::sizing::Sizing;
use crate::hooks::use_load::use_load_state;
use crate::load::LoadState;
use crate::load::settings::Settings;

/// The `Html` placeholder that should show now, and the state that it stands for.
#[hook]
pub(crate) fn use_view(settings: &mut Settings) -> Option<(LoadState, Html)> {
    let view_in = |settings: &Settings, state| settings.options.stand_in(state)?.view().cloned();
    let wanted = view_in(settings, LoadState::Idle).or(view_in(settings, LoadState::Error));
    let state = use_load_state(settings, wanted.is_some())?;
    Some((state, view_in(settings, state)?))
}

/// The style of an element that can have no children, and the `<span>` that takes its place while
/// an `Html` placeholder shows.
#[hook]
pub(crate) fn use_stand_in(
    settings: &mut Settings,
    sizing: &Sizing,
    class: &Classes,
    style: &Option<AttrValue>,
) -> (Option<AttrValue>, Html) {
    let node_ref = use_node_ref();
    let Some((state, view)) = use_view(settings) else {
        // An empty node still: Yew pairs children from the end, and would make the element anew.
        return (sizing.style(style), Html::default());
    };
    let style = Some(sizing.stand_in_style(style));
    let mut span = element(
        &"span".into(),
        class,
        &None,
        &style,
        &Attrs::default(),
        &node_ref,
        view,
    );
    span.add_attribute("data-lazy-placeholder", state.as_str());
    settings.stand_in = Some(node_ref);
    (Some("display:none!important".into()), span.into())
}
