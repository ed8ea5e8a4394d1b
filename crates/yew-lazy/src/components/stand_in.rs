//! `Html` placeholders, and the elements that hold them.

use yew::prelude::*;
use yew::virtual_dom::{VList, VTag};

use super::element::{add_attributes, class_text, holding};
use super::sizing::Sizing;
use super::stand_in_box::BoxWatch;
use super::style::set_style_property;
use crate::dom::stylesheet::REPLACED;
use crate::load::LoadState;
use crate::load::settings::Settings;

/// The `Html` placeholder that should show now, and the state that it stands for. There is none on a server and in the
/// first render, so that both agree for hydration.
#[hook]
pub(crate) fn use_view(settings: &mut Settings) -> Option<(LoadState, Html)> {
    let state = use_state_eq(|| None);
    let view_in = |settings: &Settings, state| settings.options.stand_in(state)?.view().cloned();
    // Without one, a load costs no render.
    let _ = view_in(settings, LoadState::Idle).or(view_in(settings, LoadState::Error))?;
    let setter = state.setter();
    settings.on_view = Some(Callback::from(move |state| setter.set(state)));
    Some(((*state)?, view_in(settings, (*state)?)?))
}

/// The `<span>` that holds an `Html` placeholder in the place of an element that can have no children.
pub(crate) struct StandIn {
    pub state: LoadState,
    pub span: VTag,
}

/// The stand-in for the element behind `element`, while there should be one. Until it has been measured, the element
/// holds its own place.
#[hook]
pub(crate) fn use_stand_in(
    settings: &mut Settings,
    element: &NodeRef,
    sizing: &Sizing,
    class: &Classes,
    style: &Option<AttrValue>,
) -> Option<StandIn> {
    let (span_ref, measured) = (use_node_ref(), use_state_eq(|| None::<AttrValue>));
    let view = use_view(settings);
    if settings.on_view.is_some() {
        settings.stand_in = Some(span_ref.clone());
    }
    let shaping = (view.as_ref()).map(|_| (element.clone(), *sizing, class.clone(), style.clone()));
    let (span, setter) = (span_ref.clone(), measured.setter());
    use_effect_with(shaping, move |shaping| {
        let watch = match shaping {
            Some((element, ..)) => Some(BoxWatch::new(element.clone(), span, setter)),
            None => {
                setter.set(None);
                None
            }
        };
        move || drop(watch)
    });
    let ((state, view), measured) = view.zip(measured.as_deref())?;
    let mut span = holding("span", view);
    span.node_ref = span_ref;
    add_attributes(&mut span, &[("class", &class_text(class))]);
    span.add_attribute("data-lazy-placeholder", state.as_str());
    let own = style.as_deref().unwrap_or_default();
    set_style_property(&mut span, &[own, ";", measured].concat());
    Some(StandIn { state, span })
}

/// Always two children: Yew pairs unkeyed lists from the end, and would make the element anew.
pub(crate) fn with_stand_in(mut element: VTag, stand_in: Option<StandIn>) -> Html {
    if stand_in.is_some() {
        element.add_attribute(REPLACED, "");
    }
    let span = stand_in.map(|stand_in| stand_in.span.into());
    VList::with_children(vec![element.into(), span.unwrap_or_default()], None).into()
}
