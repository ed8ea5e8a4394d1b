//! The log of one namespace, and which of its names are released.

use std::collections::HashSet;

use axum::http::StatusCode;
use axum::http::request::Parts;
use tokio::sync::watch::Sender;

use crate::{Hit, Log, State};

#[derive(Default)]
struct Book {
    log: Log,
    open: usize,
    released: HashSet<String>,
    all_released: bool,
}

impl Book {
    fn is_released(&self, name: &str) -> bool {
        self.all_released || self.released.contains(name)
    }
}

#[derive(Clone, Default)]
pub(super) struct Ledger(Sender<Book>);

impl Ledger {
    pub(super) fn log(&self) -> Log {
        self.0.borrow().log.clone()
    }

    pub(super) fn release(&self, name: &str) {
        self.0.send_modify(|book| {
            book.released.insert(name.to_owned());
        });
    }

    pub(super) fn release_all(&self) {
        self.0.send_modify(|book| book.all_released = true);
    }

    pub(super) fn is_released(&self, name: &str) -> bool {
        self.0.borrow().is_released(name)
    }

    pub(super) async fn released(&self, name: &str) {
        let mut changes = self.0.subscribe();
        let found = changes.wait_for(|book| book.is_released(name)).await;
        drop(found.expect("the sender is `self`"));
    }

    /// Logs a request as open.
    pub(super) fn open(&self, name: &str, request: &Parts, body: &[u8]) -> Line {
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        let headers = request.headers.iter();
        let hit = Hit {
            name: name.to_owned(),
            query: request.uri.query().unwrap_or_default().to_owned(),
            headers: headers
                .map(|(name, value)| (name.to_string(), text(value.as_bytes())))
                .collect(),
            body: text(body),
            status: None,
            state: State::Open,
        };
        let (mut index, mut earlier) = (0, 0);
        self.0.send_modify(|book| {
            (index, earlier) = (book.log.hits.len(), book.log.count(name));
            book.log.hits.push(hit);
            book.open += 1;
            book.log.peak = book.log.peak.max(book.open);
        });
        Line {
            ledger: self.clone(),
            index,
            earlier,
            outcome: State::Aborted,
        }
    }
}

/// An open request. Hyper drops it when the browser hangs up, which logs it as aborted.
pub(super) struct Line {
    ledger: Ledger,
    index: usize,
    /// How many requests for the same name came before.
    pub(super) earlier: usize,
    outcome: State,
}

impl Line {
    pub(super) fn begin(&self, status: StatusCode) {
        let note = |book: &mut Book| book.log.hits[self.index].status = Some(status.as_u16());
        self.ledger.0.send_modify(note);
    }

    pub(super) fn finish(mut self) {
        self.outcome = State::Finished;
    }
}

impl Drop for Line {
    fn drop(&mut self) {
        self.ledger.0.send_modify(|book| {
            book.log.hits[self.index].state = self.outcome;
            book.open -= 1;
        });
    }
}
