use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::element::{set_attribute, wrapper};
use super::props::props;
use crate::clock::window;
use crate::error::Error;
use crate::hooks::{LoadContext, use_load_context, use_problems, use_watch};
use crate::load::Trigger;
use crate::observe::{Facet, HELD_ATTRIBUTE, InViewOptions, Margin, Root, Scope, Spec, hold_backgrounds, measure};
use crate::opt_in::PROVIDERS;

const MARGIN_PERCENT: f32 = 50.0;

props! {
	/// The props of [`LazyGroup`].
	pub struct LazyGroupProps {
		/// How near is near. The default is 50%. A descendant with a wider margin is watched from there.
		#[prop_or(Margin::percent(MARGIN_PERCENT))] pub margin: Margin,
		/// What `together` and `hold_backgrounds` measure against. The default is the viewport.
		/// Descendants keep their own roots.
		#[prop_or_default] pub root: Root,
		/// Loads nothing inside until the group is first near, and then all of it. A `trigger` other
		/// than `Near`, on a descendant or a provider, still holds.
		#[prop_or_default] pub together: bool,
		/// Keeps every CSS background image inside from being fetched until the group is first near.
		#[prop_or_default] pub hold_backgrounds: bool,
		/// Called with a bad prop.
		#[prop_or_default] pub on_error: Option<Callback<Error>>,
		/// The content. It must lie inside the element's box.
		#[prop_or_default] pub children: Html,
	}
	element { class, style, id, title, attrs, node_ref, onclick }
	wrapper { tag }
}

/// Keeps scrolling cheap on a long page: its descendants are watched only while it is near.
///
/// They report what they would have without it. Put about a hundred rows in each group; groups can be nested.
///
/// ```
/// use yew::prelude::*;
/// use yew_lazy::prelude::*;
///
/// #[component]
/// fn Rows() -> Html {
///     html! {
///         for hundred in 0..100 {
///             <LazyGroup key={hundred} tag="ul">
///                 for row in 0..100 {
///                     <VisibilityObserver key={row} tag="li">{ hundred * 100 + row }</VisibilityObserver>
///                 }
///             </LazyGroup>
///         }
///     }
/// }
/// ```
///
/// A server sends the content whole, and holds nothing back.
#[component]
pub fn LazyGroup(props: &LazyGroupProps) -> Html {
	let margin = (props.margin.given()).unwrap_or_else(|| Margin::percent(MARGIN_PERCENT));
	let holds = props.together || props.hold_backgrounds;
	let mut options = InViewOptions::new().root(props.root.clone()).margin(margin.clone()).once(true).active(holds);
	options.node_ref = props.node_ref.clone();
	let (tracker, node_ref) = use_watch(options);
	PROVIDERS.turn_on();
	let mut loads = use_load_context();
	let near = holds && (tracker.read(Facet::InView).in_view() || loads.crawler);

	// Backgrounds that came with the server's page would vanish until the first report.
	let on_screen = use_state_eq(|| false);
	use_effect_with((props.hold_backgrounds, node_ref.clone()), {
		let on_screen = on_screen.setter();
		move |(hold, node_ref)| {
			if let Some(element) = node_ref.cast::<Element>().filter(|_| *hold) {
				on_screen.set(measure(&element, &Spec::default()).is_intersecting());
			}
		}
	});

	let outer = use_context::<Scope>().unwrap_or_default();
	let scope = use_memo((outer, node_ref.clone(), margin), |(outer, node_ref, margin)| {
		outer.with_group(node_ref.clone(), margin)
	});
	let by_nearness = matches!(loads.defaults.trigger, None | Some(Trigger::Near));
	if props.together && by_nearness && window().is_some() {
		let trigger = if near { Trigger::Eager } else { Trigger::Manual };
		Rc::make_mut(&mut loads.defaults).trigger = Some(trigger);
	}

	let children = html! {
		<ContextProvider<Scope> context={(*scope).clone()}>
			<ContextProvider<LoadContext> context={loads}>{ props.children.clone() }</ContextProvider<LoadContext>>
		</ContextProvider<Scope>>
	};
	let mut problems = props.markup_problems(&children);
	problems.extend(props.margin.problem());
	use_problems(problems, props.on_error.clone());

	let mut element = props.with_element_props(wrapper(&props.tag, children), &node_ref);
	if props.hold_backgrounds && !near && !*on_screen {
		// An effect could come after the browser has already asked for the backgrounds.
		hold_backgrounds();
		set_attribute(&mut element, HELD_ATTRIBUTE, "");
	}
	element.into()
}
