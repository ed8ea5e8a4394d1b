use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Duration;

use web_sys::{Element, Node};
use yew::Callback;

use super::flicker::listen_for_moves;
use super::target::Target;
use super::{Facet, InViewOptions, ViewState, Visibility};
use crate::clock::Timer;
use crate::error::{Error, warn};
use crate::observe::{Entry, Scope, recheck_refs, watch};
use crate::weak;

/// How often an unfilled root is looked for, at doubling intervals: about 8 s in all.
const ROOT_TRIES: u8 = 9;
const FIRST_ROOT_WAIT_MS: u32 = 16;

pub(crate) struct Config {
	options: InViewOptions,
	scope: Scope,
}

impl Config {
	pub fn new(options: InViewOptions, mut scope: Scope) -> Rc<Self> {
		if let Some(own) = &options.detector {
			scope.detector = own.detector.clone();
		}
		Rc::new(Self { options, scope })
	}
}

#[derive(Clone, Copy)]
enum Cause<'a> {
	Settings,
	Reset,
	Entry(&'a Entry),
	Timer,
	/// The user may have moved an element whose leave is held back.
	Move,
}

pub(crate) struct Tracker {
	/// `None` before the first render is committed, and once the owner has gone.
	config: RefCell<Option<Rc<Config>>>,
	target: RefCell<Target>,
	/// The facets that have been read, as bits. A change in any other causes no render.
	read: Cell<u8>,
	revision: Cell<u32>,
	render: Box<dyn Fn()>,
}

pub(crate) struct Owner {
	pub tracker: Rc<Tracker>,
}

impl Drop for Owner {
	fn drop(&mut self) {
		let _config = self.tracker.config.take();
		let mut target = self.tracker.target.borrow_mut();
		(target.element, target.timer) = (None, None);
		// Ending a watch may drop the guard of a user's event source, so the borrow ends first.
		let _subscription = target.subscription.take();
		target.unwatch();
		drop(target);
	}
}

impl Tracker {
	/// Follows the ref in the options, or else `element`. Calls `render` when what was read changes.
	pub fn start(element: Option<Element>, render: impl Fn() + 'static) -> Owner {
		let target = Target { element, ..Target::default() };
		let tracker = Rc::new(Self {
			config: RefCell::default(),
			target: RefCell::new(target),
			read: Cell::new(0),
			revision: Cell::new(0),
			render: Box::new(render),
		});
		Owner { tracker }
	}

	pub fn read(&self, facet: Facet) -> Visibility {
		self.read.set(self.read.get() | facet as u8);
		self.target.borrow().state.visibility.clone()
	}

	/// Changes whenever a facet that has been read does.
	pub fn revision(&self) -> u32 {
		self.revision.get()
	}

	pub fn has_failed_open(&self) -> bool {
		self.target.borrow().problem.is_some()
	}

	pub fn set_initial(&self, initial: bool) {
		self.target.borrow_mut().state.visibility.initial = initial;
	}

	pub fn configure(self: &Rc<Self>, new: Rc<Config>) {
		self.set_initial(new.options.initial);
		// The old callbacks may own anything, so they are dropped with nothing borrowed.
		if let Some(old) = self.config.replace(Some(new.clone()))
			&& (old.scope != new.scope || old.options.spec(None) != new.options.spec(None))
		{
			self.target.borrow_mut().unwatch();
		}
		self.update(Cause::Settings);
	}

	pub fn set_paused(self: &Rc<Self>, paused: bool) {
		self.target.borrow_mut().paused = paused;
		self.update(Cause::Settings);
	}

	pub fn follow_ref(self: &Rc<Self>) {
		self.update(Cause::Settings);
	}

	pub fn reset(self: &Rc<Self>) {
		self.update(Cause::Reset);
	}

	fn config(&self) -> Option<Rc<Config>> {
		self.config.borrow().clone()
	}

	/// Takes in `cause`, brings the watch and timer into line with it, then tells the user.
	fn update(self: &Rc<Self>, cause: Cause<'_>) {
		let Some(config) = self.config() else { return };
		let mut target = self.target.borrow_mut();
		let before = target.state.visibility.clone();
		let problem_before = target.problem.clone();
		target.follow_ref(&config.options);
		let had_entered = target.state.has_entered();
		match cause {
			Cause::Settings => {}
			Cause::Reset => {
				target.state.reset();
				target.unwatch();
				target.problem = None;
			}
			Cause::Entry(entry) => self.receive(&mut target, &config.options, entry),
			Cause::Timer => {
				target.root_tries += 1;
				target.state.end_wait();
			}
			Cause::Move => target.unwatch(),
		}
		target.timer = self.start_or_stop(&mut target, &config).map(|millis| {
			let wait = Duration::from_millis(millis.into());
			Timer::after(wait, self.updater(Cause::Timer))
		});
		let after = target.state.visibility.clone();
		let entered = target.state.has_entered() && !had_entered;
		let problem = (target.problem.clone()).filter(|_| target.problem != problem_before);
		drop(target);

		if before.changes(&after) & self.read.get() != 0 {
			self.revision.set(self.revision.get().wrapping_add(1));
			(self.render)();
		}
		if let Some(problem) = problem {
			self.emit(|options| &options.on_error, &problem);
		}
		if entered {
			self.emit(|options| &options.on_enter, &after);
		} else if (before.state, after.state) == (ViewState::In, ViewState::Out) {
			self.emit(|options| &options.on_leave, &after);
		}
		if after != before && after.entry.is_some() {
			self.emit(|options| &options.on_report, &after);
		}
	}

	fn updater(self: &Rc<Self>, cause: Cause<'static>) -> impl Fn() + use<> {
		weak::callback(Rc::downgrade(self), move |tracker| tracker.update(cause))
	}

	fn receive(self: &Rc<Self>, target: &mut Target, options: &InViewOptions, entry: &Entry) {
		// The ref may just have been found on another element, which the entry is not about.
		if target.subscription.is_none() {
			return recheck_refs();
		}
		let inside = entry.reaches(options.least_ratio) && !entry.is_occluded();
		let flips = inside != target.state.has_entered();
		let hold = flips && target.flicker.is_loop(entry) && !inside;
		target.held_leave = None;
		if hold {
			warn("an element's reveal moves it out of view; animate a child of it instead");
			target.held_leave = listen_for_moves(self.updater(Cause::Move));
		}
		let inside = inside || hold;
		target.state.measure(entry, inside, || options.now());
	}

	/// Starts or stops the watch to suit the options and the state. Gives the milliseconds until
	/// the tracker must look again, if it must.
	fn start_or_stop(self: &Rc<Self>, target: &mut Target, config: &Config) -> Option<u32> {
		let options = &config.options;
		let idle = target.paused || options.inactive || target.state.is_done(options);
		let wanted = !idle && target.element.is_some();
		let Some(root) = wanted.then(|| options.root.resolve()).flatten() else {
			target.unwatch();
			target.state.interrupt();
			if wanted && target.root_tries >= ROOT_TRIES {
				warn("the root's NodeRef is on no element, so nothing is reported");
			}
			// The render that fills the root's ref may not reach this component.
			let retry = wanted && target.root_tries < ROOT_TRIES;
			return retry.then(|| FIRST_ROOT_WAIT_MS << target.root_tries);
		};
		target.root_tries = 0;
		if target.subscription.is_none() || target.root != root {
			target.unwatch();
			target.problem = None;
			if let Err(problem) = self.subscribe(target, config, root) {
				target.fail_open(problem);
			}
		}
		let left = target.state.wait(options, || options.now());
		if target.state.is_done(options) {
			target.unwatch();
		}
		left.map(|millis| millis.ceil() as u32)
	}

	fn subscribe(self: &Rc<Self>, target: &mut Target, config: &Config, root: Option<Node>) -> Result<(), Error> {
		let (spec, tracker) = (config.options.spec(root)?, Rc::downgrade(self));
		if let Some(element) = &target.element {
			let on_entry = weak::listener(tracker, |it, entry| it.update(Cause::Entry(entry)));
			target.subscription = Some(watch(element, &spec, &config.scope, on_entry)?);
			target.root = spec.root;
		}
		Ok(())
	}

	/// Reads the config anew, since the callback before may have changed it or stopped the tracker.
	fn emit<T: Clone>(&self, pick: fn(&InViewOptions) -> &Option<Callback<T>>, value: &T) {
		if let Some(config) = self.config()
			&& let Some(callback) = pick(&config.options)
		{
			callback.emit(value.clone());
		}
	}
}
