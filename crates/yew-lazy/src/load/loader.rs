use std::any::Any;
use std::cell::Cell;
use std::fmt;
use std::rc::Rc;

use futures::future::abortable;
use web_sys::{AbortController, AbortSignal, Blob, Url};
use yew::AttrValue;
use yew::html::ImplicitClone;
use yew::platform::spawn_local;

use crate::error::{Error, ErrorKind};
use crate::on_drop::OnDrop;
use crate::opt_in::LOADERS;
use crate::source::has_our_origin;

type Done = Box<dyn FnOnce(Result<AttrValue, Error>)>;
type Run = dyn Fn(AttrValue, u32, bool, Done) -> Box<dyn Any>;

/// An async function that fetches in place of the browser, for instance with an auth header.
///
/// It runs once for each attempt, when the load has its turn. If the load is cancelled, its future is dropped and
/// the request's signal is aborted. A new loader does not restart a load.
///
/// It is handed URLs of every origin, so send a secret only to your own. A frame inherits no loader.
///
/// ```
/// use yew_lazy::{Fetched, Loader, LoaderRequest};
///
/// # async fn sign(url: &str) -> Result<String, String> { Ok(url.into()) }
/// let loader = Loader::new(|request: LoaderRequest| async move {
///     sign(&request.url).await.map(|signed| Fetched::Url(signed.into()))
/// });
/// ```
#[derive(Clone)]
pub struct Loader(Rc<Run>);

/// What a [`Loader`] is asked for.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct LoaderRequest {
	/// The URL that the browser would have asked for, after the URL rules.
	pub url: AttrValue,
	/// The number of the attempt, from 1.
	pub attempt: u32,
	/// Aborted when the load is cancelled. Pass it to `fetch`.
	pub signal: AbortSignal,
}

/// What a [`Loader`] answers.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Fetched {
	/// A URL for the element to load. The request's own URL lets the load go on as if there were no loader.
	Url(AttrValue),
	/// The content. Its blob URL is revoked when the source changes or the element unmounts.
	Blob(Blob),
}

impl Loader {
	/// Wraps `fetch`. Its error fails the attempt, which is then retried like any other.
	pub fn new<F, E>(fetch: impl Fn(LoaderRequest) -> F + 'static) -> Self
	where
		F: Future<Output = Result<Fetched, E>> + 'static,
		E: fmt::Display,
	{
		LOADERS.turn_on();
		Self(Rc::new(move |url, attempt, is_document, done| {
			let Ok(controller) = AbortController::new() else {
				let cause = "a loader needs AbortController, which this browser lacks";
				done(Err(Error::new(ErrorKind::Unsupported, cause)));
				return Box::new(());
			};
			let request = LoaderRequest { url: url.clone(), attempt, signal: controller.signal() };
			let (answer, task) = abortable(fetch(request));
			let blob_url = Rc::new(Cell::new(None));
			let (kept, aborted) = (blob_url.clone(), task.clone());
			spawn_local(async move {
				// It may have been cancelled in its last step.
				let (Ok(answer), false) = (answer.await, aborted.is_aborted()) else {
					return;
				};
				let answer = answer.map_err(|cause| cause.to_string());
				let usable =
					answer.and_then(|fetched| match is_document && !has_our_origin(&url) && runs_as_ours(&fetched) {
						true => Err("its answer would give a foreign page this page's origin".into()),
						false => url_of(fetched, &kept),
					});
				let message = |cause| format!("the loader failed for {url}: {cause}");
				done(usable.map_err(|cause| Error::new(ErrorKind::Load, message(cause))));
			});
			Box::new(OnDrop(move || {
				task.abort();
				controller.abort();
				blob_url.take().map(|url| Url::revoke_object_url(&url));
			}))
		}))
	}

	/// Dropping the result cancels the run and frees its blob.
	pub(crate) fn run(&self, url: AttrValue, attempt: u32, is_document: bool, done: Done) -> Box<dyn Any> {
		(self.0)(url, attempt, is_document, done)
	}
}

fn runs_as_ours(fetched: &Fetched) -> bool {
	match fetched {
		Fetched::Url(url) => has_our_origin(url),
		Fetched::Blob(blob) => blob.type_() != "application/pdf",
	}
}

fn url_of(fetched: Fetched, blob_url: &Cell<Option<String>>) -> Result<AttrValue, String> {
	let url = match fetched {
		Fetched::Url(url) => return Ok(url),
		Fetched::Blob(blob) => Url::create_object_url_with_blob(&blob),
	};
	let url = url.map_err(|_| "it gave no usable blob")?;
	blob_url.set(Some(url.clone()));
	Ok(url.into())
}

impl PartialEq for Loader {
	fn eq(&self, other: &Self) -> bool {
		Rc::ptr_eq(&self.0, &other.0)
	}
}

impl fmt::Debug for Loader {
	fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
		f.debug_struct("Loader").finish_non_exhaustive()
	}
}

impl ImplicitClone for Loader {}
