//! Notices that a child has filled, emptied or moved a hook's ref with no render of the hook's component.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use slab::Slab;
use web_sys::Node;
use yew::NodeRef;

use super::MutationWatch;
use crate::clock::{microtask, window};
use crate::weak;

thread_local! {
	static FOLLOWERS: RefCell<Slab<Weak<RefFollower>>> = const { RefCell::new(Slab::new()) };
	static DOCUMENT_WATCH: RefCell<Weak<MutationWatch>> = const { RefCell::new(Weak::new()) };
	static RECHECK_IS_DUE: Cell<bool> = const { Cell::new(false) };
}

pub(crate) struct RefFollower {
	last: RefCell<Option<(NodeRef, Option<Node>)>>,
	key: Cell<Option<usize>>,
	/// Held once the ref has been found empty. From then on it is read at each change to the document.
	document_watch: RefCell<Option<Rc<MutationWatch>>>,
	on_change: Box<dyn Fn(&NodeRef)>,
}

impl RefFollower {
	pub(crate) fn new(on_change: impl Fn(&NodeRef) + 'static) -> Rc<Self> {
		Rc::new(Self {
			last: RefCell::default(),
			key: Cell::new(None),
			document_watch: RefCell::default(),
			on_change: Box::new(on_change),
		})
	}

	/// Takes `node_ref`, as it is now, for known.
	pub(crate) fn follow(self: &Rc<Self>, node_ref: NodeRef) {
		if self.key.get().is_none() {
			let key = FOLLOWERS.with_borrow_mut(|all| all.insert(Rc::downgrade(self)));
			self.key.set(Some(key));
		}
		let node = node_ref.get();
		if node.is_none() {
			self.document_watch.replace(watch_document());
		}
		self.last.replace(Some((node_ref, node)));
	}

	fn changed_ref(&self) -> Option<NodeRef> {
		let last = self.last.borrow();
		let (node_ref, node) = last.as_ref()?;
		(node_ref.get() != *node).then(|| node_ref.clone())
	}
}

impl Drop for RefFollower {
	fn drop(&mut self) {
		if let Some(key) = self.key.get() {
			FOLLOWERS.with_borrow_mut(|all| all.try_remove(key));
		}
	}
}

fn watch_document() -> Option<Rc<MutationWatch>> {
	weak::shared(&DOCUMENT_WATCH, || MutationWatch::new(&window()?.document()?.into(), false, || read_refs(false)))
}

/// Reads every ref once the renders of this task are done. For a component that changes its children on its own.
pub(crate) fn recheck_refs() {
	if !RECHECK_IS_DUE.replace(true) {
		microtask(|| {
			RECHECK_IS_DUE.set(false);
			read_refs(true);
		});
	}
}

fn read_refs(all: bool) {
	// By key, since `on_change` may add followers or drop them.
	for key in 0..FOLLOWERS.with_borrow(Slab::capacity) {
		if let Some(follower) = FOLLOWERS.with_borrow(|all| all.get(key)?.upgrade())
			&& (all || follower.document_watch.borrow().is_some())
			&& let Some(node_ref) = follower.changed_ref()
		{
			follower.follow(node_ref.clone());
			(follower.on_change)(&node_ref);
		}
	}
}
