//! Watches a group's box on behalf of the members that share a root and a margin.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use slab::Slab;
use web_sys::{Element, Node};

use super::member::Member;
use crate::error::Error;
use crate::observe::bindings::style;
use crate::observe::spec::{Listener, WatchResult};
use crate::observe::{Entry, Margin, Rect, Scope, Spec, Subscription};
use crate::on_drop::OnDrop;
use crate::weak;

#[derive(PartialEq)]
pub(super) struct GateKey {
	/// The group's, then the members'.
	pub margins: [Margin; 2],
	pub root: Option<Node>,
	/// The members' detector, and the group around this one.
	pub scope: Scope,
	pub element: Element,
}

/// Open while the box is within the group's margin or its members', whichever is wider. Pixels
/// and percentages cannot be compared, so each margin has a watch of its own.
pub(super) struct Gate {
	pub key: GateKey,
	near: [Cell<Option<bool>>; 2],
	watches: RefCell<Vec<Subscription>>,
	members: RefCell<Slab<Weak<Member>>>,
}

impl Gate {
	pub fn new(key: GateKey) -> Rc<Self> {
		Rc::new(Self { key, near: Default::default(), watches: RefCell::default(), members: RefCell::default() })
	}

	/// `None` until enough has been reported.
	fn is_open(&self) -> Option<bool> {
		match self.near.each_ref().map(Cell::get) {
			[Some(true), _] | [_, Some(true)] => Some(true),
			[Some(false), Some(false)] => Some(false),
			_ => None,
		}
	}

	pub fn add_member(self: &Rc<Self>, element: &Element, spec: &Spec, listener: Listener) -> WatchResult {
		// Whatever mounted the newcomer may have moved the group, so "far" must be confirmed.
		if self.watches.borrow().is_empty() || self.is_open() == Some(false) {
			self.measure()?;
		}
		let member = Member::new(element, spec, listener);
		let index = self.members.borrow_mut().insert(Rc::downgrade(&member));
		if self.is_open() == Some(true) {
			member.on_group_near(&self.key.scope);
		}
		let gate = self.clone();
		let leave = OnDrop(move || drop(gate.members.borrow_mut().try_remove(index)));
		Ok(Subscription::new((leave, member)))
	}

	fn measure(self: &Rc<Self>) -> Result<(), Error> {
		let (key, mut watches) = (&self.key, Vec::new());
		for (index, (margin, near)) in key.margins.iter().zip(&self.near).enumerate() {
			// Members with no margin need no watch beyond the group's own.
			let covered = index == 1 && *margin == Margin::default();
			near.set(covered.then_some(false));
			if covered {
				continue;
			}
			let spec = Spec { root: key.root.clone(), margin: margin.clone(), ..Spec::default() };
			let gate = Rc::downgrade(self);
			let listener = weak::listener(gate, move |gate, entry| gate.receive(index, entry));
			watches.push(key.scope.watch(&key.element, &spec, Rc::new(listener))?);
		}
		self.watches.replace(watches);
		Ok(())
	}

	fn receive(&self, index: usize, entry: &Entry) {
		let was_open = self.is_open();
		if let Some(near) = self.near.get(index) {
			near.set(Some(entry.is_intersecting() || self.is_boxless(entry)));
		}
		let Some(open) = self.is_open().filter(|&open| was_open != Some(open)) else {
			return;
		};
		let members = self.members.borrow().clone();
		for member in members.iter().filter_map(|(_, member)| member.upgrade()) {
			if open {
				member.on_group_near(&self.key.scope);
			} else {
				member.on_group_far(entry);
			}
		}
	}

	/// Whether the box says nothing of where the members are, as when they all float.
	fn is_boxless(&self, entry: &Entry) -> bool {
		let bounds = entry.bounds();
		if bounds == Rect::default() { style(&self.key.element, "display") == "contents" } else { bounds.area() == 0.0 }
	}
}
