use std::cell::{Cell, LazyCell, RefCell};
use std::rc::Rc;

use web_sys::Element;

use crate::observe::entry::FarMember;
use crate::observe::spec::Listener;
use crate::observe::{Entry, Rect, Scope, Spec, Subscription};
use crate::weak;

pub(super) struct Member {
	element: Element,
	spec: Spec,
	listener: Listener,
	/// Whether the last entry intersected; `None` before the first.
	inside: Cell<Option<bool>>,
	group_is_near: Cell<bool>,
	watch: RefCell<Option<Subscription>>,
}

impl Member {
	pub fn new(element: &Element, spec: &Spec, listener: Listener) -> Rc<Self> {
		Rc::new(Self {
			element: element.clone(),
			spec: spec.clone(),
			listener,
			inside: Cell::new(None),
			group_is_near: Cell::new(false),
			watch: RefCell::default(),
		})
	}

	pub fn on_group_near(self: &Rc<Self>, scope: &Scope) {
		self.group_is_near.set(true);
		if self.watch.borrow().is_some() {
			return;
		}
		let listener = weak::listener(Rc::downgrade(self), |member, entry| member.receive(entry));
		let mut scope = scope.clone();
		scope.group = None;
		// The gate's own watch has shown that this detector works.
		let watch = scope.watch(&self.element, &self.spec, Rc::new(listener));
		self.watch.replace(watch.ok());
	}

	/// `group` is the entry that says so. A member that is still inside reports its own exit.
	pub fn on_group_far(&self, group: &Entry) {
		self.group_is_near.set(false);
		match self.inside.get() {
			Some(true) => {}
			Some(false) => drop(self.watch.take()),
			None => self.receive(&far_entry(&self.element, group)),
		}
	}

	fn receive(&self, entry: &Entry) {
		let inside = entry.is_intersecting();
		if !inside && !self.group_is_near.get() {
			self.watch.take();
		}
		// A watch starts each time the group comes near. Its first "out" is no news.
		if self.inside.replace(Some(inside)) != Some(false) || inside {
			(self.listener)(entry);
		}
	}
}

/// The first entry of a member of a far group. It is measured only if somebody asks, and gives
/// where the member was when the group was measured, however far both have scrolled since.
fn far_entry(element: &Element, group: &Entry) -> Entry {
	let (member, measured) = (element.clone(), group.clone());
	let bounds = move || {
		let (mut bounds, then) = (Rect::of(&member), measured.bounds());
		if let Some(group) = measured.element().filter(|_| bounds != Rect::default()) {
			let now = Rect::of(&group);
			bounds.x += then.x - now.x;
			bounds.y += then.y - now.y;
		}
		bounds
	};
	Entry::far(FarMember { element: element.clone(), group: group.clone(), bounds: LazyCell::new(Box::new(bounds)) })
}
