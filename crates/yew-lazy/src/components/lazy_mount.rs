use std::cell::Cell;

use yew::prelude::*;
use yew::virtual_dom::VList;

use super::element::{set_attribute, wrapper};
use super::props::props;
use super::sizing::Sizing;
use super::style::Style;
use crate::clock::{microtask, window};
use crate::hooks::{use_element_ref, use_load, use_load_state, use_settings};
use crate::load::LoadState;
use crate::media::mount::{MountContent, MountDriver, MountMode, MountTask, PRERENDERED, Ready};
use crate::observe::recheck_refs;
use crate::source::Placeholder;

props! {
	/// The props of [`LazyMount`]. `loader`, `url_rules` and `breakpoints` concern URLs, and do nothing here.
	pub struct LazyMountProps {
		/// Whether the children stay once mounted. Default: [`MountMode::Once`].
		#[prop_or_default] pub mode: MountMode,
		/// Async work that must succeed before the children mount.
		#[prop_or_default] pub task: Option<MountTask>,
		/// What shows while the `task` runs. Default: the placeholder stays.
		#[prop_or_default] pub loading_placeholder: Option<Html>,
		/// Has a server send the children, unless there is a `task`. It must be the same on the
		/// server and in the client.
		#[prop_or_default] pub prerender: bool,
		/// Hears that the children are in the document.
		#[prop_or_default] pub on_mount: Option<Callback<()>>,
		/// Hears that they have gone again, also with this component.
		#[prop_or_default] pub on_unmount: Option<Callback<()>>,
		/// Hears `true` when the element comes within its margin, and `false` when it leaves.
		#[prop_or_default] pub on_visibility: Option<Callback<bool>>,
		/// What is deferred. Components in it are not created until then.
		#[prop_or_default] pub children: Html,
	}
	element { class, style, id, title, attrs, node_ref, onclick }
	wrapper { tag }
	load {
		trigger, root, margin, delay, deadline, cancel, stage, group, timeout, retry, loader, url_rules,
		breakpoints, placeholder, error_placeholder, reveal, state_classes, on_load, on_error, on_event
	}
}

/// An element that shows a placeholder until its children are needed: by default, when it is
/// within half a screen of the viewport.
///
/// It saves rendering, not download. Give the placeholder about the height of the children, or many sections will be
/// near at once. Its `data-lazy` attribute is `idle`, `loading`, `loaded` or `error`.
///
/// # Example
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// # #[component]
/// # fn Chart() -> Html { html! { <svg /> } }
/// #[component]
/// fn Report() -> Html {
///     html! {
///         <LazyMount placeholder={html! { <div style="height: 300px" /> }}><Chart /></LazyMount>
///     }
/// }
/// ```
///
/// # Server rendering
///
/// The server sends the placeholder, or with `prerender` the children, which hydration then
/// keeps. One that first appears in the client is deferred either way.
#[component]
pub fn LazyMount(props: &LazyMountProps) -> Html {
	let node_ref = use_element_ref(&props.node_ref);
	let has_left = use_ref(|| Cell::new(false));
	let ready = use_state_eq(|| (props.prerender && props.task.is_none() && is_served()).then(Ready::default));
	let showing = ready.as_ref().map(|ready| ready.number);
	use_mount_events(showing, props);
	use_effect(recheck_refs);

	let mut settings = use_settings(props.load_options());
	settings.problems = props.markup_problems(&props.children);
	let state = use_load_state(&mut settings, props.task.is_some());
	let state = state.unwrap_or_default();
	let children = match (&*ready, state, &props.loading_placeholder) {
		(Some(Ready { number, output }), ..) => keyed(*number, vec![output.clone(), props.children.clone()]),
		(None, LoadState::Loading, Some(loading)) => keyed("loading", vec![loading.clone()]),
		(None, state, _) => {
			let placeholder = settings.options.active_placeholder(state);
			let view = placeholder.and_then(Placeholder::view);
			keyed("waiting", view.cloned().into_iter().collect())
		}
	};

	let mut tag = props.with_element_props(wrapper(&props.tag, children), &node_ref);
	let mut style = Style::default();
	match (window(), showing) {
		(None, Some(_)) => set_attribute(&mut tag, PRERENDERED, ""),
		(None, None) => style.send_placeholder(&settings, None, &Sizing::default()),
		(Some(_), _) => {}
	}
	style.apply(&mut tag);
	let set_ready = ready.setter();
	let content = MountContent {
		showing,
		set_ready: Callback::from(move |ready| set_ready.set(ready)),
		task: props.task.clone(),
		mode: props.mode,
		on_visibility: props.on_visibility.clone(),
		has_left,
		settings: settings.clone(),
	};
	use_load::<MountDriver>(&node_ref, settings, content);
	tag.into()
}

/// Whether this render is a server's, or may be hydrating one. Yew does not say, but a section
/// that awaits hydration still has its mark. A wrong yes only mounts the children early.
fn is_served() -> bool {
	thread_local! {
		/// Kept until the end of the task, or each section of a list would search the whole document.
		static SERVED: Cell<Option<bool>> = const { Cell::new(None) };
	}
	let Some(document) = window().and_then(|window| window.document()) else {
		return true;
	};
	if SERVED.get().is_none() {
		let marked = document.query_selector(&["[", PRERENDERED, "]"].concat());
		SERVED.set(Some(matches!(marked, Ok(Some(_)))));
		microtask(|| SERVED.set(None));
	}
	SERVED.get() == Some(true)
}

/// Keeps Yew from reusing one view's elements and components for another.
fn keyed(key: impl Into<yew::virtual_dom::Key>, nodes: Vec<Html>) -> Html {
	let view = VList::with_children(nodes, Some(key.into()));
	VList::with_children(vec![view.into()], None).into()
}

#[hook]
fn use_mount_events(showing: Option<u32>, props: &LazyMountProps) {
	let on_unmount = use_mut_ref(|| None);
	on_unmount.replace(props.on_unmount.clone());
	let on_mount = props.on_mount.clone().unwrap_or_default();
	use_effect_with(showing, move |showing| {
		let mounted = showing.map(|_| on_mount.emit(()));
		move || {
			let on_unmount: Option<Callback<()>> = mounted.and(on_unmount.borrow().clone());
			on_unmount.unwrap_or_default().emit(());
		}
	});
}
