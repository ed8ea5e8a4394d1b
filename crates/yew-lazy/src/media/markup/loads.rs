//! The loads inside one container. The work follows what has changed, not how many there are.

use std::cell::{Cell, OnceCell, RefCell};
use std::collections::VecDeque;
use std::iter::successors;
use std::rc::{Rc, Weak};

use js_sys::{Array, Map};
use slab::Slab;
use web_sys::Element;
use yew::Callback;

use super::changes::{Concerned, watch_changes};
use super::element::ElementLoad;
use super::kind::Kind;
use super::live_tag::LiveTag;
use super::search::{Choice, Search, container_of};
use super::slot::first_child_after_html;
use super::traces::STATE;
use crate::error::{Error, Reported};
use crate::load::{LoadEvent, LoadOptions, Settings};
use crate::media::image::SizelessRun;
use crate::observe::MutationWatch;
use crate::source::refuse;
use crate::weak;

thread_local! {
	/// Every container, so that an element which moves from one to another has one load.
	static CONTAINERS: RefCell<Slab<Weak<Loads>>> = const { RefCell::new(Slab::new()) };
}

#[derive(Default)]
pub(crate) struct Loads {
	search: RefCell<Option<Rc<Search>>>,
	loads: RefCell<Slab<Rc<ElementLoad>>>,
	/// Each element's key in `loads`. A server never makes it.
	keys: OnceCell<Map>,
	run: Rc<SizelessRun>,
	watch: RefCell<Option<MutationWatch>>,
	key_among_containers: Cell<Option<usize>>,
	/// The options of the latest render, for their callbacks. Loads call those through `forward`, which never changes.
	latest: Rc<RefCell<Rc<LoadOptions>>>,
	forward: OnceCell<Callback<LoadEvent>>,
	html_problems: RefCell<Vec<Error>>,
	reported: Reported,
	/// The nodes that have just left are those of an old `html`, and go nowhere else.
	discarding: Cell<bool>,
	to_visit: RefCell<VecDeque<Element>>,
	visiting: Cell<bool>,
}

impl Loads {
	pub(crate) fn note_new_html(&self, problems: Vec<Error>) {
		self.html_problems.replace(problems);
		self.discarding.set(true);
	}

	/// Takes a render of the container. The `problems` of `settings` are the container's own.
	pub(crate) fn follow(self: &Rc<Self>, root: Element, choice: Choice, mut settings: Settings, new_children: bool) {
		let mut problems = std::mem::take(&mut settings.problems);
		problems.extend_from_slice(&self.html_problems.borrow());
		if let Some(bad) = choice.selector.as_ref().filter(|it| root.matches(it).is_err()) {
			let why = "is not valid CSS, so it is ignored";
			problems.push(refuse("the selector", bad, why));
		}
		self.forward_callbacks(&mut settings);
		let search = Rc::new(Search { root, choice, scroller: settings.options.resolve_root(), settings });
		let old = self.search.replace(Some(search.clone()));
		self.reported.report_new(problems, &|problem| self.report(problem));

		let mut concerned = Concerned::new(&search);
		if let Some(watch) = &*self.watch.borrow() {
			concerned.add_records(&watch.take_records());
		}
		if old.as_ref().is_none_or(|old| old.root != search.root || old.choice.names != search.choice.names) {
			let hear = weak::listener(Rc::downgrade(self), Self::hear);
			self.watch.replace(watch_changes(&search, hear));
		}
		if old.is_none_or(|old| !old.has_effect_of(&search)) {
			concerned.add_descendants(&search.root);
			(self.loads.borrow().iter()).for_each(|(_, load)| concerned.add(load.element.clone()));
		} else if new_children {
			// Yew may have replaced the styles and classes that their loads wrote.
			successors(first_child_after_html(&search.root), Element::next_element_sibling)
				.for_each(|child| concerned.add_tree(child));
		}
		self.visit_all(concerned.elements);
	}

	fn forward_callbacks(&self, settings: &mut Settings) {
		self.latest.replace(settings.options.clone());
		let forward = self.forward.get_or_init(|| {
			let latest = self.latest.clone();
			Callback::from(move |event| {
				let options = latest.borrow().clone();
				options.deliver(&event);
			})
		});
		let options = settings.options_mut();
		(options.on_load, options.on_error) = (None, None);
		options.on_event = Some(forward.clone());
	}

	fn report(&self, problem: Error) {
		let on_error = self.latest.borrow().on_error.clone();
		on_error.unwrap_or_default().emit(problem);
	}

	fn search(&self) -> Option<Rc<Search>> {
		self.search.borrow().clone()
	}

	fn hear(self: &Rc<Self>, records: &Array) {
		let Some(search) = self.search() else { return };
		let mut concerned = Concerned::new(&search);
		concerned.add_records(records);
		self.visit_all(concerned.elements);
	}

	/// A callback may render the container again from inside a visit, which only adds to the list.
	fn visit_all(self: &Rc<Self>, elements: Vec<Element>) {
		self.to_visit.borrow_mut().extend(elements);
		if self.visiting.replace(true) {
			return;
		}
		let revisit: Rc<dyn Fn(&Element)> = Rc::new(weak::listener(Rc::downgrade(self), |this, element: &Element| {
			this.visit_all(vec![element.clone()]);
		}));
		let next = || self.to_visit.borrow_mut().pop_front().zip(self.search());
		while let Some((element, search)) = next() {
			self.visit(element, &search, &revisit);
		}
		self.discarding.set(false);
		self.visiting.set(false);
	}

	fn visit(self: &Rc<Self>, element: Element, search: &Search, revisit: &Rc<dyn Fn(&Element)>) {
		let known = self.find(&element);
		let belongs = match container_of(&element) {
			Some(container) => container == search.root && search.selects(&element),
			// A script has moved it, perhaps to a lightbox, and it loads there.
			None => known.is_some() && element.is_connected(),
		};
		if !belongs {
			let is_discarded = self.discarding.get() && !element.is_connected();
			let load = self.remove(&element).filter(|_| !is_discarded);
			return load.iter().for_each(|load| load.let_go(search));
		}
		let read = || LiveTag::read(&element, &search.choice.names);
		let mut live = read();
		let kind = Kind::of(&live.tag);
		let load = match known.filter(|load| Some(load.kind) == kind) {
			Some(load) => load,
			None => {
				self.let_go(&element);
				let Some(kind) = kind else { return };
				let has_history = live.tag.get(STATE).is_some();
				if has_history {
					let containers = CONTAINERS.with_borrow(Slab::clone);
					(containers.iter().filter_map(|(_, it)| it.upgrade())).for_each(|it| it.let_go(&element));
				}
				let load = self.insert(ElementLoad::new(element.clone(), kind, search, self.run.clone()));
				if has_history || kind == Kind::Background || live.tag.get("style").is_some() {
					live = read();
				}
				load
			}
		};
		load.update(live, search, revisit, &|problem| self.report(problem));
	}

	fn key(&self, element: &Element) -> Option<usize> {
		Some(self.keys.get()?.get(element).as_f64()? as usize)
	}

	fn find(&self, element: &Element) -> Option<Rc<ElementLoad>> {
		self.loads.borrow().get(self.key(element)?).cloned()
	}

	fn insert(self: &Rc<Self>, load: ElementLoad) -> Rc<ElementLoad> {
		let keys = self.keys.get_or_init(|| {
			let key = CONTAINERS.with_borrow_mut(|all| all.insert(Rc::downgrade(self)));
			self.key_among_containers.set(Some(key));
			Map::new()
		});
		let load = Rc::new(load);
		let key = self.loads.borrow_mut().insert(load.clone());
		keys.set(&load.element, &(key as u32).into());
		load
	}

	fn remove(&self, element: &Element) -> Option<Rc<ElementLoad>> {
		let key = self.key(element)?;
		self.keys.get()?.delete(element);
		self.loads.borrow_mut().try_remove(key)
	}

	fn let_go(&self, element: &Element) {
		if let Some((load, search)) = self.remove(element).zip(self.search()) {
			load.let_go(&search);
		}
	}
}

impl Drop for Loads {
	fn drop(&mut self) {
		let Some((key, search)) = self.key_among_containers.get().zip(self.search()) else {
			return;
		};
		CONTAINERS.with_borrow_mut(|all| all.try_remove(key));
		for (_, load) in self.loads.take() {
			if load.element.is_connected() && !search.root.contains(Some(&load.element)) {
				load.let_go(&search);
			}
		}
	}
}
