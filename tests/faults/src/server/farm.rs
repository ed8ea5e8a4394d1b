//! Assets on many ports, with a log and releases over HTTP.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use axum::extract::{Path, State};
use axum::http::header;
use axum::http::request::Parts;
use axum::middleware::map_response;
use axum::response::{IntoResponse, Response};
use axum::routing::{any, get, post};
use axum::{Json, Router};

use super::Listener;
use super::answer::{Address, ROUTE, answer};
use super::ledger::Ledger;
use crate::{Log, Origins};

const CONTENT_PORTS: usize = 16;

/// Serves [`Asset`](crate::Asset)s until dropped. Its control origin takes:
///
/// - `GET /log/<namespace>`
/// - `POST /release/<namespace>`, with a name as the body, or no body for all names
pub struct Farm {
    origins: Origins,
    _listeners: Vec<Listener>,
}

impl Farm {
    /// Listens on free loopback ports.
    pub fn start() -> Self {
        let ledgers = Ledgers::default();
        let assets = Router::new().route(ROUTE, any(asset));
        let assets = assets.with_state(ledgers.clone());
        let control = Router::new()
            .route("/log/{namespace}", get(log))
            .route("/release/{namespace}", post(release))
            .layer(map_response(open_to_pages))
            .with_state(ledgers);

        let control = Listener::start(control);
        let mut listeners: Vec<_> = (0..CONTENT_PORTS)
            .map(|_| Listener::start(assets.clone()))
            .collect();
        let origins = Origins {
            control: control.origin.clone(),
            content: listeners.iter().map(|one| one.origin.clone()).collect(),
        };
        listeners.push(control);
        Self {
            origins,
            _listeners: listeners,
        }
    }

    /// Where it listens.
    pub fn origins(&self) -> &Origins {
        &self.origins
    }
}

#[derive(Clone, Default)]
struct Ledgers(Arc<Mutex<HashMap<String, Ledger>>>);

impl Ledgers {
    fn of(&self, namespace: &str) -> Ledger {
        let mut ledgers = self.0.lock().expect("no holder panics");
        ledgers.entry(namespace.to_owned()).or_default().clone()
    }
}

async fn asset(State(all): State<Ledgers>, Path(at): Path<Address>, request: Parts) -> Response {
    answer(all.of(&at.namespace), at, request).await
}

async fn log(State(all): State<Ledgers>, Path(namespace): Path<String>) -> Json<Log> {
    Json(all.of(&namespace).log())
}

async fn release(State(all): State<Ledgers>, Path(namespace): Path<String>, name: String) {
    match name.as_str() {
        "" => all.of(&namespace).release_all(),
        name => all.of(&namespace).release(name),
    }
}

async fn open_to_pages(response: Response) -> impl IntoResponse {
    let headers = [
        (header::ACCESS_CONTROL_ALLOW_ORIGIN, "*"),
        (header::CACHE_CONTROL, "no-store"),
    ];
    (headers, response)
}
