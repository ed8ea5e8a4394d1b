use std::any::Any;
use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use yew::prelude::*;
use yew::virtual_dom::{VList, VTag};

use super::element::{add_attribute, class_text, holding, set_attribute};
use super::sizing::Sizing;
use super::stand_in_box::BoxWatch;
use super::style::set_style_property;
use crate::dom::stylesheet::REPLACED;
use crate::load::{LoadState, Settings};
use crate::observe::recheck_refs;
use crate::opt_in::HTML_PLACEHOLDERS;
use crate::weak;

pub(crate) struct HtmlPlaceholder {
	render: UseForceUpdateHandle,
	/// The state whose placeholder should show. There is none on a server and in the first render, so that both agree
	/// for hydration.
	state: Cell<Option<LoadState>>,
	span_ref: NodeRef,
	box_css: RefCell<Option<String>>,
	box_watch: Cell<Option<(Shape, BoxWatch)>>,
}

/// What shapes an element's box: its ref, its size, its classes and its style.
type Shape = (NodeRef, Sizing, Classes, Option<AttrValue>);

/// The `<span>` that holds an `Html` placeholder in the place of an element that can have no children.
pub(crate) struct StandIn {
	pub state: LoadState,
	pub span: VTag,
}

/// `None` until a render has had an `Html` placeholder.
#[hook]
pub(crate) fn use_html_placeholder(settings: &Settings) -> Option<Rc<HtmlPlaceholder>> {
	let (kept, render) = (use_ref(OnceCell::<Rc<dyn Any>>::new), use_force_update());
	if !HTML_PLACEHOLDERS.is_on() || (kept.get().is_none() && !has_view(settings)) {
		return None;
	}
	let kept = kept.get_or_init(|| {
		Rc::new(HtmlPlaceholder {
			render,
			state: Cell::default(),
			span_ref: NodeRef::default(),
			box_css: RefCell::default(),
			box_watch: Cell::default(),
		})
	});
	kept.clone().downcast().ok()
}

fn view_in(settings: &Settings, state: LoadState) -> Option<&Html> {
	settings.options.active_placeholder(state)?.view()
}

fn has_view(settings: &Settings) -> bool {
	(view_in(settings, LoadState::Idle).or(view_in(settings, LoadState::Error))).is_some()
}

impl HtmlPlaceholder {
	/// The markup that should show now, and the state that it stands for. Without any, a load costs no render.
	pub(crate) fn view(self: &Rc<Self>, settings: &mut Settings) -> Option<(LoadState, Html)> {
		let this = has_view(settings).then(|| Rc::downgrade(self))?;
		settings.on_show = Some(Rc::new(move |state, shows| {
			recheck_refs();
			let state = shows.then_some(state);
			if let Some(this) = this.upgrade().filter(|it| it.state.replace(state) != state) {
				this.render.force_update();
			}
		}));
		let state = self.state.get()?;
		Some((state, view_in(settings, state)?.clone()))
	}

	/// The stand-in for an element, while there should be one. Until it has been measured, the element holds its place.
	pub(crate) fn stand_in(
		self: &Rc<Self>,
		settings: &mut Settings,
		(element, sizing, class, style): (&NodeRef, Sizing, &Classes, &Option<AttrValue>),
	) -> Option<StandIn> {
		settings.stand_in = has_view(settings).then(|| self.span_ref.clone());
		let old_watch = self.box_watch.take();
		let Some((state, view)) = self.view(settings) else {
			self.box_css.take();
			return None;
		};
		let shape = (element.clone(), sizing, class.clone(), style.clone());
		let watch = old_watch.filter(|(old, _)| *old == shape);
		let watch = watch.unwrap_or_else(|| (shape, self.watch_box(element)));
		self.box_watch.set(Some(watch));

		let measured = self.box_css.borrow().clone()?;
		let mut span = holding("span", view);
		span.node_ref = self.span_ref.clone();
		add_attribute(&mut span, "class", &class_text(class));
		set_attribute(&mut span, "data-lazy-placeholder", state.as_str());
		let style = style.as_deref().unwrap_or_default();
		set_style_property(&mut span, &[style, ";", &measured].concat());
		Some(StandIn { state, span })
	}

	fn watch_box(self: &Rc<Self>, element: &NodeRef) -> BoxWatch {
		let on_measure = weak::listener(Rc::downgrade(self), |this, css: &Option<String>| {
			if this.box_css.replace(css.clone()) != *css {
				this.render.force_update();
			}
		});
		BoxWatch::new(element.clone(), self.span_ref.clone(), Box::new(on_measure))
	}
}

/// Always two children: Yew pairs unkeyed lists from the end, and would make the element anew.
pub(crate) fn with_stand_in(mut element: VTag, stand_in: Option<StandIn>) -> Html {
	if stand_in.is_some() {
		set_attribute(&mut element, REPLACED, "");
	}
	let span = stand_in.map(|stand_in| stand_in.span.into());
	VList::with_children(vec![element.into(), span.unwrap_or_default()], None).into()
}
