use std::any::Any;
use std::fmt::Display;

use futures::future::{FutureExt, LocalBoxFuture, abortable};
use yew::html::ImplicitClone;
use yew::platform::spawn_local;
use yew::{Callback, Html};

use crate::error::{Error, ErrorKind};
use crate::on_drop::OnDrop;

type Outcome = Result<Html, Error>;

/// The async work of a [`LazyMount`](crate::LazyMount), such as fetching a chart's data.
///
/// It runs once for each attempt, and its future is dropped if the attempt is cancelled, times out
/// or unmounts. A new task does not start a load again: change the component's `key` for that.
#[derive(Clone, Debug, PartialEq)]
pub struct MountTask(Callback<(), LocalBoxFuture<'static, Outcome>>);

impl MountTask {
	/// The markup that `work` gives is shown before the component's children. Its error's text
	/// becomes the message of an [`Error`].
	pub fn new<F, E>(work: impl Fn() -> F + 'static) -> Self
	where
		F: Future<Output = Result<Html, E>> + 'static,
		E: Display,
	{
		Self(Callback::from(move |()| {
			let failure = |error: E| Error::new(ErrorKind::Load, error.to_string());
			let work = work().map(move |outcome| outcome.map_err(failure));
			work.boxed_local()
		}))
	}

	/// Dropping the result drops the work.
	pub(super) fn run(&self, finish: impl FnOnce(Outcome) + 'static) -> Box<dyn Any> {
		let work = self.0.clone();
		let (work, handle) = abortable(async move { work.emit(()).await });
		let aborted = handle.clone();
		spawn_local(async move {
			// The work may have cancelled itself, through the controller, in its last step.
			if let Ok(outcome) = work.await
				&& !aborted.is_aborted()
			{
				finish(outcome);
			}
		});
		Box::new(OnDrop(move || handle.abort()))
	}
}

impl ImplicitClone for MountTask {}
