//! Leaves the elements inside a far box unwatched. A browser tests every watched element on
//! every frame, however few observers there are.

mod backgrounds;
mod gate;
mod member;

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use web_sys::{Element, Node};
use yew::NodeRef;

pub(crate) use backgrounds::{HELD_ATTRIBUTE, hold_backgrounds};
use gate::{Gate, GateKey};

use super::scope::WatchInGroup;
use super::spec::{Listener, WatchResult};
use super::{Margin, Scope, Spec};

struct Group {
	node_ref: NodeRef,
	margin: Margin,
	outer: Option<Rc<dyn WatchInGroup>>,
	gates: RefCell<Vec<Weak<Gate>>>,
}

impl Scope {
	pub(crate) fn with_group(&self, node_ref: NodeRef, margin: &Margin) -> Self {
		let group = Group { node_ref, margin: margin.outward(), outer: self.group.clone(), gates: RefCell::default() };
		Self { detector: self.detector.clone(), group: Some(Rc::new(group)) }
	}
}

impl Group {
	fn gate(&self, element: &Element, spec: &Spec, outer: &Scope) -> Option<Rc<Gate>> {
		let own = self.node_ref.cast::<Element>()?;
		let around = |root: &Node| root != &*own && root.contains(Some(&own));
		// A portal puts a descendant component's element anywhere.
		let applies = own.contains(Some(element))
			&& spec.root.as_ref().is_none_or(around)
			&& outer.detector.as_ref().is_none_or(|it| it.is_geometric());
		if !applies {
			return None;
		}
		let key = GateKey {
			margins: [self.margin.clone(), spec.margin.outward()],
			root: spec.root.clone(),
			scope: outer.clone(),
			element: own,
		};
		let mut gates = self.gates.borrow_mut();
		let mut alive = gates.iter().filter_map(Weak::upgrade);
		let found = alive.find(|gate| gate.key == key);
		Some(found.unwrap_or_else(|| {
			let gate = Gate::new(key);
			gates.retain(|gate| gate.strong_count() > 0);
			gates.push(Rc::downgrade(&gate));
			gate
		}))
	}
}

impl WatchInGroup for Group {
	fn watch(&self, element: &Element, spec: &Spec, scope: &Scope, listener: Listener) -> WatchResult {
		let outer = Scope { detector: scope.detector.clone(), group: self.outer.clone() };
		match self.gate(element, spec, &outer) {
			Some(gate) => gate.add_member(element, spec, listener),
			None => outer.watch(element, spec, listener),
		}
	}
}
