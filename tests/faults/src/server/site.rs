//! A whole web site behind the log.

use std::sync::{Arc, Mutex, MutexGuard};
use std::time::Duration;

use axum::Router;
use axum::body::{Body, to_bytes};
use axum::extract::{Path, Request, State};
use axum::http::request::Parts;
use axum::http::{HeaderMap, HeaderValue, StatusCode};
use axum::middleware::{Next, from_fn_with_state};
use axum::response::{IntoResponse, Response};
use axum::routing::any;

use super::Listener;
use super::answer::{Address, ROUTE, answer};
use super::inject::with_scripts;
use super::ledger::Ledger;
use crate::{Asset, Log};

#[derive(Clone, Copy)]
enum Fault {
    Delay(Duration),
    Hold,
    Fail(StatusCode),
}

#[derive(Clone, Default)]
struct Rules {
    /// Each applies to the paths that contain its text, until that text is released.
    faults: Vec<(String, Fault)>,
    headers: HeaderMap,
    /// `<script>` elements for the top of every HTML page.
    scripts: String,
}

#[derive(Clone, Default)]
struct Shared {
    ledger: Ledger,
    rules: Arc<Mutex<Rules>>,
}

impl Shared {
    fn rules(&self) -> MutexGuard<'_, Rules> {
        self.rules.lock().expect("no holder panics")
    }
}

/// Serves a router on an origin of its own until dropped, and logs each request under its path.
/// It also serves [`Asset`]s, logged under their names.
pub struct Site {
    shared: Shared,
    listener: Listener,
}

impl Site {
    /// Listens on a free loopback port.
    pub fn start(router: Router) -> Self {
        let shared = Shared::default();
        let router = Router::new()
            .route(ROUTE, any(asset))
            .with_state(shared.ledger.clone())
            .fallback_service(router.layer(from_fn_with_state(shared.clone(), intercept)));
        let listener = Listener::start(router);
        Self { shared, listener }
    }

    /// The address of `path`, which starts with a slash.
    pub fn url(&self, path: &str) -> String {
        format!("{}{path}", self.listener.origin)
    }

    /// An asset on this origin.
    pub fn asset(&self, name: &str) -> Asset {
        Asset::new(&self.listener.origin, "site", name)
    }

    /// What has been requested so far.
    pub fn log(&self) -> Log {
        self.shared.ledger.log()
    }

    /// Delays the paths that contain `part`.
    pub fn delay(&self, part: &str, delay: Duration) {
        self.add(part, Fault::Delay(delay));
    }

    /// Holds the paths that contain `part`. A browser opens six connections at most.
    pub fn hold(&self, part: &str) {
        self.add(part, Fault::Hold);
    }

    /// Answers the paths that contain `part` with `status`.
    pub fn fail(&self, part: &str, status: u16) {
        let status = StatusCode::from_u16(status).expect("a status code");
        self.add(part, Fault::Fail(status));
    }

    /// Ends, for good, the delay, hold or failure set for `part`, or releases the asset so named.
    pub fn release(&self, part: &str) {
        self.shared.ledger.release(part);
    }

    /// Sets a header, by lower-case name, on every later response of the router.
    pub fn header(&self, name: &'static str, value: &str) {
        let value = HeaderValue::from_str(value).expect("a header value");
        self.shared.rules().headers.insert(name, value);
    }

    /// Runs `script` in every later HTML page of the router, before the page's own scripts.
    pub fn inject(&self, script: &str) {
        let element = format!("<script>document.currentScript.remove();\n{script}</script>");
        self.shared.rules().scripts.push_str(&element);
    }

    fn add(&self, part: &str, fault: Fault) {
        self.shared.rules().faults.push((part.to_owned(), fault));
    }
}

impl Drop for Site {
    fn drop(&mut self) {
        self.shared.ledger.release_all();
    }
}

async fn asset(State(ledger): State<Ledger>, Path(at): Path<Address>, request: Parts) -> Response {
    answer(ledger, at, request).await
}

async fn intercept(State(shared): State<Shared>, request: Request, next: Next) -> Response {
    let (request, body) = request.into_parts();
    let body = to_bytes(body, usize::MAX).await.unwrap_or_default();
    let path = request.uri.path();
    let line = shared.ledger.open(path, &request, &body);
    let Rules {
        faults,
        headers,
        scripts,
    } = shared.rules().clone();

    let mut failure = None;
    for (part, fault) in faults {
        if path.contains(&part) && !shared.ledger.is_released(&part) {
            match fault {
                Fault::Delay(delay) => tokio::time::sleep(delay).await,
                Fault::Hold => shared.ledger.released(&part).await,
                Fault::Fail(status) => failure = Some(status),
            }
        }
    }
    let request = Request::from_parts(request, Body::from(body));
    let mut response = match failure {
        Some(status) => (status, [("cache-control", "no-store")]).into_response(),
        None => next.run(request).await,
    };
    if !scripts.is_empty() {
        response = with_scripts(response, &scripts).await;
    }
    response.headers_mut().extend(headers);
    line.begin(response.status());
    line.finish();
    response
}
