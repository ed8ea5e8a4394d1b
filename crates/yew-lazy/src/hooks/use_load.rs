use std::rc::Rc;

use yew::prelude::*;

use super::early_effects::{EarlyEffect, Timing, use_early_effect};
use super::use_provided::{MayHaveProvider, use_provided};
use crate::clock::window;
use crate::load::crawler::{is_crawler, user_agent};
use crate::load::driver::Attach;
use crate::load::{ContentFor, HoldKind, Hub, LoadOptions, LoadOwner, LoadState, Settings};

#[derive(Clone, PartialEq)]
pub(crate) struct LoadContext {
	pub defaults: Rc<LoadOptions>,
	pub hub: Rc<Hub>,
	pub crawler: bool,
	pub blank: Option<AttrValue>,
}

fn page_context() -> LoadContext {
	thread_local! {
		static PAGE: LoadContext = LoadContext {
			defaults: Rc::default(),
			hub: Hub::page(),
			crawler: is_crawler(&user_agent()),
			blank: None,
		};
	}
	PAGE.with(Clone::clone)
}

#[hook]
pub(crate) fn use_load_context() -> LoadContext {
	use_context().unwrap_or_else(page_context)
}

/// `options` with the provider's defaults. Add the component's own problems, then call [`use_load`].
#[hook]
pub(crate) fn use_settings(options: LoadOptions) -> Settings {
	let may_have_provider = *use_ref(MayHaveProvider::at_first_render);
	let context = use_provided(may_have_provider).unwrap_or_else(page_context);
	let own = options.inherit(&context.defaults);
	Settings {
		options: own.map_or(context.defaults, Rc::new),
		scope: use_provided(may_have_provider).unwrap_or_default(),
		hub: context.hub,
		crawler: context.crawler,
		blank: context.blank,
		problems: Vec::new(),
		stand_in: None,
		on_show: None,
	}
}

/// The load's state, as something to render from. It is `None` on a server and in the first render, so that both
/// agree for hydration. Unless `wanted`, it stays `None` and a load costs no render.
#[hook]
pub(crate) fn use_load_state(settings: &mut Settings, wanted: bool) -> Option<LoadState> {
	let state = use_state_eq(|| None);
	if wanted {
		let state = state.setter();
		settings.on_show = Some(Rc::new(move |new, _| state.set(Some(new))));
	}
	state.filter(|_| wanted)
}

/// Keeps a load on the element behind `node_ref`, with a driver of kind `D`, from render to render.
#[hook]
pub(crate) fn use_load<D>(node_ref: &NodeRef, settings: Settings, content: D::Content) -> Rc<EarlyEffect>
where
	D: Attach,
{
	let timing = match D::awaits_children(&content) {
		true => Timing::AfterChildren,
		false => Timing::early(settings.has_priority()),
	};
	let (effect, content) = (use_early_effect(), Box::new(ContentFor::<D>(content)));
	// Yew may pause between effects, and a higher stage whose effect came first would start in that pause.
	let is_new = window().is_some() && effect.owner.load().is_none();
	let stage = settings.options.stage.filter(|_| is_new);
	let reservation = stage.map(|stage| settings.hub.hold_stage(stage, HoldKind::Active));
	let rendered = node_ref.clone();
	let render = move |owner: &LoadOwner| {
		owner.render(rendered.cast(), settings, content);
		drop(reservation);
	};
	effect.set(node_ref, timing, Box::new(render));
	effect
}
