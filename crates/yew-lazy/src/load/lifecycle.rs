use std::cell::{Cell, OnceCell, RefCell};
use std::rc::{Rc, Weak};

use web_sys::Element;

use super::appearance::Appearance;
use super::attempts::{self, Attempts};
use super::before_paint::{self, Measurable};
use super::context::Context;
use super::driver::Driver;
use super::hub::Membership;
use super::machine::{Conditions, Effect, Inbox, Input, Machine, TriggerKind};
use super::message::{Address, Message, Recipient};
use super::printing::{self, Printing};
use super::watchers::{Watch, Watchers};
use super::{LoadEventKind, LoadOptions, LoadState, Settings};
use crate::dom::stylesheet;
use crate::error::{Error, Reported};
use crate::observe::{Margin, Rect};
use crate::opt_in::RAW_HTML;
use crate::schedule::{Claim, Client, Request};

/// No borrow of a field is held across a call to a driver, the scheduler, a hub or the user: any may call back.
pub(crate) struct Load {
	this: Weak<Self>,
	context: Context,
	inbox: Inbox<Message>,
	watchers: Watchers,
	/// Made when first needed, since most loads of a long page never begin.
	attempts: OnceCell<Box<Attempts>>,
	appearance: Appearance,
	membership: Membership,
	printing: Printing,
	trigger: Cell<TriggerKind>,
	mounted: Cell<bool>,
	/// If the element is found on screen before the next paint, it counts as near.
	loads_before_paint: Cell<bool>,
	problems: Reported,
}

impl Load {
	pub(super) fn mount(element: Element, driver: Rc<dyn Driver>, settings: Settings) -> Rc<Self> {
		stylesheet::take_over(&element);
		let load = Rc::new_cyclic(|this: &Weak<Self>| Self {
			this: this.clone(),
			inbox: Inbox::new(),
			watchers: Watchers::default(),
			attempts: OnceCell::new(),
			appearance: Appearance::default(),
			membership: Membership::join(settings.hub.clone(), Address(this.clone())),
			printing: Printing::listen(),
			trigger: Cell::new(settings.choose_trigger(&element, &*driver)),
			mounted: Cell::new(true),
			loads_before_paint: Cell::new(false),
			problems: Reported::default(),
			context: Context {
				machine: Cell::new(Machine::new(driver.has_source())),
				element,
				driver,
				settings: RefCell::new(Rc::new(settings)),
				address: Address(this.clone()),
			},
		});
		load.appearance.update(&load.context, None);
		load.driver().adopt(load.context.report());
		load.restore();
		load.show_render();
		load.measure_before_paint(load.driver().traits().in_first_paint);
		printing::load_if_printed(&*load);
		load
	}

	pub(super) fn update(&self, settings: Settings, source_changed: bool) {
		let (context, new) = (&self.context, Rc::new(settings));
		let old = context.settings.replace(new.clone());
		(self.trigger).set(new.choose_trigger(&context.element, self.driver()));
		self.watchers.stop_outdated(context, &old, &new);
		let same_source = (!source_changed).then_some(&*old.options);
		let new_placeholder = self.appearance.update(context, same_source);
		let (before, after) = (&old.options.fallbacks, &new.options.fallbacks);
		if source_changed {
			let placeholder = new.options.active_placeholder(LoadState::Idle);
			let replaced = placeholder.is_some_and(|it| it.replaces_previous());
			let may_keep = self.driver().traits().keeps_previous && (!replaced || self.driver().has_loaded_before());
			self.send(Input::NewSource { may_keep }.into());
			self.restore();
		} else if before != after {
			let pairs = before.iter().zip(after);
			let unchanged = pairs.take_while(|(old, new)| old == new).count();
			self.send(Input::NewFallbacks { unchanged }.into());
		}
		self.show_render();
		if source_changed || new_placeholder {
			self.measure_before_paint(source_changed);
		}
	}

	pub(super) fn unmount(&self) {
		self.mounted.set(false);
		self.send(Message::Unmounted);
	}

	pub(super) fn driver(&self) -> &dyn Driver {
		&*self.context.driver
	}

	fn machine(&self) -> Machine {
		self.context.machine.get()
	}

	fn attempts(&self) -> &Attempts {
		self.attempts.get_or_init(Box::default)
	}

	/// One whole step: what a message means, what the machine makes of it, and what then has to run.
	fn step(&self, message: Message) {
		let Some(input) = self.interpret(message) else {
			return;
		};
		let (mut machine, now) = (self.machine(), self.conditions());
		let effects = machine.step(input, &now);
		self.context.machine.set(machine);
		for effect in effects {
			self.apply(effect, &now);
		}
		self.show_change();
		self.sync();
	}

	fn sync(&self) {
		let (context, now) = (&self.context, self.conditions());
		if now.unobservable || now.printing {
			self.show_preview();
		}
		let preview = self.mounted.get() && self.appearance.deferred_preview(context).is_some();
		self.watchers.sync(context, &now, preview);
		let (machine, stage) = (self.machine(), context.options().stage);
		(self.membership).hold_stage(stage.zip(machine.stage_hold(&now)));
		if machine.claim(&now).is_none() {
			self.printing.mark_section(context, false);
		}
		if let Some(attempts) = self.attempts.get() {
			attempts.update_ticket(|| self.request(&now));
		}
		// Otherwise an observer will tell when it comes on screen.
		if !self.watchers.is_running(Watch::Screen) || self.watchers.on_screen.get() == Some(true) {
			self.driver().show_progress();
		}
		if now.closed {
			self.attempts.get().map(|attempts| attempts.online.take());
			self.membership.hub.changed();
		}
	}

	/// Lets the part that a message is for take note of it. `None` if it can change no decision.
	fn interpret(&self, message: Message) -> Option<Input> {
		let (context, latest) = (&self.context, self.machine().token);
		let fail = |error: Error| Input::Fail { token: latest, retry: self.attempts().record_failure(context, error) };
		match message {
			Message::Input(input) => return Some(input),
			Message::Loaded(token, _) | Message::Failed(token, _) | Message::Fetched(token, _) if token != latest => {
				return None;
			}
			Message::Loaded(token, arrival) => {
				self.attempts().record_arrival(arrival);
				return Some(Input::Succeed(token));
			}
			Message::Failed(_, error) => return Some(fail(error)),
			Message::TimedOut => return Some(fail(self.attempts().timeout_error())),
			Message::Fetched(_, url) => self.attempts().begin_fetched(context, url),
			Message::RevealEnded => {
				self.appearance.end_reveal();
				self.show();
				self.emit(LoadEventKind::Shown);
			}
			Message::InReach(false) | Message::PreviewNear(false) => return None,
			// The step updates the ticket, which has the scheduler look again.
			Message::InReach(true) => {}
			Message::PreviewNear(true) => self.show_preview(),
			Message::OnScreen(on_screen) => self.watchers.on_screen.set(Some(on_screen)),
			Message::PollRoot => self.watchers.count_root_poll(),
			Message::StageOpened => self.watchers.stop(&[Watch::Stage]),
			Message::Print => {
				(self.printing).mark_section(context, self.driver().traits().renders_children);
				return Some(Input::Requested);
			}
			Message::Unmounted => {
				self.appearance.clear(context);
				self.membership.count_as(None);
			}
		}
		Some(Input::Recheck)
	}

	fn apply(&self, effect: Effect, now: &Conditions) {
		let (context, attempts) = (&self.context, self.attempts());
		match effect {
			Effect::Entered => {
				self.measure_before_paint(false);
				self.emit(LoadEventKind::Enter);
			}
			Effect::Left => self.emit(LoadEventKind::Leave),
			Effect::RestartTrigger => self.watchers.stop_trigger(),
			Effect::Enqueue => {
				let native = self.machine().trigger.is_native(now);
				let request = (self.driver().traits().scheduled && !native).then(|| self.request(now));
				attempts.enqueue(context, request, self.this.clone());
			}
			Effect::Dequeue => attempts.dequeue(),
			Effect::Begin => {
				attempts.begin(context, now);
				self.emit(LoadEventKind::Start);
			}
			Effect::MakeEager => self.driver().make_eager(),
			Effect::Stop { keep } => {
				self.driver().stop(keep);
				self.appearance.end_reveal();
				attempts.stop();
			}
			Effect::BackOff(backoff) => attempts.back_off(context, backoff),
			Effect::Cancelled => {
				attempts.record_end();
				self.emit(LoadEventKind::Cancel);
			}
			Effect::Retrying => self.emit(LoadEventKind::Retry),
			Effect::Failed => self.emit(LoadEventKind::Error),
			Effect::Loaded { replaces } => {
				let from_cache = attempts.finish(context);
				// Fading in over nothing, a picture that replaces another would blink.
				let instant = from_cache || replaces || now.printing;
				let revealing = !instant && self.appearance.begin_reveal(context);
				self.emit(LoadEventKind::Loaded);
				if !revealing {
					self.emit(LoadEventKind::Shown);
				}
			}
			Effect::Forget => attempts.forget(),
		}
	}

	fn conditions(&self) -> Conditions {
		let (options, hub) = (self.context.options(), &self.membership.hub);
		let trigger = match self.trigger.get() {
			TriggerKind::Never => TriggerKind::Never,
			_ if self.driver().traits().loads_only_near => TriggerKind::Near,
			chosen => chosen,
		};
		Conditions {
			trigger,
			has_source: self.driver().has_source(),
			fallback_count: options.fallbacks.len(),
			has_delay: options.delay.is_some(),
			has_fixed_margin: self.context.has_fixed_margin(&options),
			unobservable: self.watchers.unobservable.get(),
			cancellable: options.cancel != Some(false) && self.driver().is_cancellable(),
			paused: hub.is_paused(),
			behind_stage: (options.stage).is_some_and(|stage| !hub.stages.borrow().is_open(stage)),
			printing: printing::is_printing(),
			closed: !self.mounted.get() || hub.is_closed(),
		}
	}

	fn request(&self, now: &Conditions) -> Request {
		let machine = self.machine();
		let claim = machine.claim(now).unwrap_or(Claim::Near);
		let mut limit = self.membership.hub.nearest_limit();
		if RAW_HTML.is_on() && matches!(claim, Claim::Near | Claim::Adaptive) {
			limit = self.driver().limit_when_near(limit);
		}
		Request {
			element: self.context.shown_element(),
			claim,
			cancellable: machine.is_cancellable(now),
			on_screen: self.watchers.on_screen.get(),
			limit,
		}
	}

	/// Shows content that costs no request at once, wherever it is.
	fn restore(&self) {
		let free = self.options().active_loader().is_none();
		if free && self.machine().may_restore(&self.conditions()) {
			self.driver().restore(self.context.report());
		}
	}

	fn show_render(&self) {
		self.show();
		self.report_problems();
		self.send(Input::Recheck.into());
	}

	fn show(&self) {
		if self.mounted.get() {
			self.membership.count_as(Some(self.machine().state()));
			self.appearance.show(&self.context);
		}
	}

	fn show_change(&self) {
		if self.membership.counted.get() != Some(self.machine().state()) {
			self.show();
		}
	}

	fn show_preview(&self) {
		if let Some(preview) = self.appearance.deferred_preview(&self.context) {
			preview.needed.set(true);
			preview.make(&self.context);
			self.show();
			self.report_problems();
		}
	}

	fn report_problems(&self) {
		let settings = self.context.settings();
		let mut problems = settings.problems.clone();
		problems.extend(settings.options.margin.as_ref().and_then(Margin::problem));
		self.appearance.add_problems(&mut problems);
		self.problems.report_new(problems, &|problem| self.emit_with(LoadEventKind::Invalid, Some(problem)));
	}

	fn emit(&self, kind: LoadEventKind) {
		self.emit_with(kind, None);
	}

	fn emit_with(&self, kind: LoadEventKind, problem: Option<Error>) {
		self.show_change();
		let event = self.attempts().event(&self.context, kind, problem);
		if self.mounted.get() {
			self.options().deliver(&event);
		}
		self.membership.hub.emit(&event);
	}

	/// If the element is on screen, has its placeholder there in the next paint. With `load`, it then also joins the
	/// queue ahead of the observer's first report.
	pub(crate) fn measure_before_paint(&self, load: bool) {
		let load = load && self.is_unmeasured();
		self.loads_before_paint.update(|before| before || load);
		if load || self.appearance.deferred_preview(&self.context).is_some() {
			before_paint::request(self.this.clone());
		}
	}

	fn is_unmeasured(&self) -> bool {
		self.watchers.is_running(Watch::Near) && self.machine().trigger.near.is_none()
	}
}

impl Recipient for Load {
	fn send(&self, message: Message) {
		self.inbox.deliver(message, |message| self.step(message));
	}

	fn element(&self) -> &Element {
		&self.context.element
	}

	fn options(&self) -> Rc<LoadOptions> {
		self.context.options()
	}

	fn is_due(&self) -> bool {
		self.machine().claim(&self.conditions()).is_some()
	}
}

impl Client for Load {
	fn prepare(&self) {
		let env = attempts::measure(&self.context);
		self.attempts().measured.set(Some(env));
	}

	fn start(self: Rc<Self>) {
		if self.attempts().measured.get().is_some() {
			self.send(Input::Start.into());
		}
	}

	fn abort(self: Rc<Self>) {
		self.send(Input::Abort.into());
	}
}

impl Measurable for Load {
	fn is_on_screen(&self, viewport: &Rect) -> bool {
		let context = &self.context;
		// Whatever clips it, which takes longer to find out.
		let bounds = Rect::of(&context.shown_element());
		let on_screen = bounds != Rect::default() && bounds.overlap(viewport).is_some();
		if on_screen && let Some(preview) = self.appearance.deferred_preview(context) {
			// Now, while the styles are up to date.
			preview.read_placement(context);
		}
		(self.loads_before_paint).update(|loads| loads && on_screen && context.is_near_now());
		on_screen
	}

	fn found_on_screen(&self) {
		self.send(Message::PreviewNear(true));
		if self.loads_before_paint.take() && self.is_unmeasured() {
			self.send(Input::Near(true).into());
		}
	}
}
