use std::time::Duration;

/// Names one attempt. A report that carries an older token is about a source or an attempt that is gone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Token(pub(super) u32);

/// A [`Trigger`](crate::Trigger) once it has been chosen for an element.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum TriggerKind {
	#[default]
	Near,
	Eager,
	Priority,
	NextTick,
	Idle,
	Manual,
	Native,
	Never,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Conditions {
	pub trigger: TriggerKind,
	pub has_source: bool,
	pub fallback_count: usize,
	pub has_delay: bool,
	/// Everything within a margin loads. Without one, the scheduler decides.
	pub has_fixed_margin: bool,
	/// There is no observer to be had, so the content loads.
	pub unobservable: bool,
	/// The options and the driver allow an attempt to be aborted.
	pub cancellable: bool,
	pub paused: bool,
	/// A lower stage has a load that is under way, or free to start.
	pub behind_stage: bool,
	pub printing: bool,
	/// It is unmounted, or its controller is shut down.
	pub closed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Input {
	Recheck,
	Near(bool),
	Stayed,
	/// What a trigger such as `NextTick` or `Idle` waits for has happened.
	Triggered,
	/// From now on it passes lower stages.
	DeadlinePassed,
	/// The controller, a handle or printing asks for it. From now on it passes a pause.
	Requested,
	Start,
	Abort,
	Succeed(Token),
	/// `retry` is the back-off before the same source is tried again.
	Fail {
		token: Token,
		retry: Option<Duration>,
	},
	BackoffOver,
	/// The browser was offline at the last failure, and is back.
	Online,
	Reset,
	/// With `may_keep`, nothing speaks against showing the old picture until the new one has loaded.
	NewSource {
		may_keep: bool,
	},
	/// The fallbacks have changed, all but so many at their start.
	NewFallbacks {
		unchanged: usize,
	},
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effect {
	Entered,
	Left,
	RestartTrigger,
	Enqueue,
	Dequeue,
	Begin,
	MakeEager,
	/// Ends the attempt. Without `keep`, it also drops whatever shows.
	Stop {
		keep: bool,
	},
	BackOff(Duration),
	Cancelled,
	Retrying,
	/// With `replaces`, the picture of the source before was showing until now.
	Loaded {
		replaces: bool,
	},
	Failed,
	/// What is known of earlier attempts no longer holds.
	Forget,
}
