use web_sys::{Element, Node};

use super::InViewOptions;
use super::flicker::Flicker;
use super::state::State;
use crate::clock::Timer;
use crate::error::{Error, warn};
use crate::observe::entry::Measured;
use crate::observe::{Entry, Subscription};

#[derive(Default)]
pub(super) struct Target {
	pub state: State,
	pub element: Option<Element>,
	pub paused: bool,
	pub subscription: Option<Subscription>,
	pub root: Option<Node>,
	pub root_tries: u8,
	pub problem: Option<Error>,
	pub flicker: Flicker,
	/// Listens for the end of a loop, while a leave is held back.
	pub held_leave: Option<Subscription>,
	pub timer: Option<Timer>,
}

impl Target {
	pub fn unwatch(&mut self) {
		self.subscription = None;
		self.root = None;
		self.held_leave = None;
		self.flicker = Flicker::default();
	}

	/// A ref tells nobody when it changes, so it is read at every opportunity.
	pub fn follow_ref(&mut self, options: &InViewOptions) {
		let current = options.node_ref.as_ref().map(|it| it.cast());
		let Some(element) = current.filter(|element| *element != self.element) else {
			return;
		};
		self.unwatch();
		if element.is_some() {
			self.state.replace(options);
		} else if !self.state.is_done(options) {
			self.state.lose();
		}
		self.element = element;
	}

	pub fn fail_open(&mut self, problem: Error) {
		warn(problem.message());
		self.problem = Some(problem);
		if !self.state.has_entered() {
			let details = Measured { target: self.element.clone(), ..Measured::default() };
			self.state.record(&Entry::new(Some(1.0), details));
			self.state.enter();
		}
	}
}
