use std::cell::RefCell;
use std::fmt;
use std::sync::Arc;

/// What kind of thing went wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
	/// An option or prop is malformed. The best content still available shows.
	Invalid,
	/// The browser lacks something that was asked for.
	Unsupported,
	/// Content could not be fetched or decoded.
	Load,
	/// A load took longer than its time-out.
	Timeout,
}

/// A bad option or a failed load. Its message names the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
	kind: ErrorKind,
	message: Arc<str>,
}

impl Error {
	pub(crate) fn new(kind: ErrorKind, message: impl AsRef<str>) -> Self {
		let message = message.as_ref().into();
		Self { kind, message }
	}

	pub(crate) fn invalid(message: impl AsRef<str>) -> Self {
		Self::new(ErrorKind::Invalid, message)
	}

	/// What kind of thing went wrong.
	pub fn kind(&self) -> ErrorKind {
		self.kind
	}

	/// The cause, and the remedy where there is one.
	pub fn message(&self) -> &str {
		&self.message
	}
}

impl fmt::Display for Error {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		f.write_str(&self.message)
	}
}

impl std::error::Error for Error {}

/// The problems that were last reported, so that a render does not report them again.
#[derive(Default)]
pub(crate) struct Reported(RefCell<Vec<Error>>);

impl Reported {
	pub(crate) fn report_new(&self, problems: Vec<Error>, report: &dyn Fn(Error)) {
		let known = self.0.replace(problems.clone());
		for problem in problems.iter().filter(|problem| !known.contains(problem)) {
			warn(problem.message());
			report(problem.clone());
		}
	}
}

/// Writes `message` to the console, once per text, in debug builds only.
pub(crate) fn warn(message: &str) {
	/// Bounds the memory that messages with changing text can take.
	const MAX_MESSAGES: usize = 256;
	thread_local! {
		static SAID: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
	}
	if !cfg!(debug_assertions) {
		return;
	}
	let new = SAID.with_borrow_mut(|said| {
		let new = said.len() < MAX_MESSAGES && !said.iter().any(|text| text == message);
		if new {
			said.push(message.to_owned());
		}
		new
	});
	if !new {
		return;
	}
	let line = format!("yew-lazy: {message}");
	if cfg!(all(target_arch = "wasm32", target_os = "unknown")) {
		web_sys::console::warn_1(&line.into());
	} else {
		eprintln!("{line}");
	}
}
