//! What the server saw.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

/// How far a response has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum State {
    /// Delayed, held or still being sent.
    Open,
    /// Sent in full, whatever its status.
    Finished,
    /// The browser closed the connection first.
    Aborted,
}

/// One request.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Hit {
    /// An asset's name, or the path of any other request.
    pub name: String,
    /// The query as it was sent, without `?`.
    pub query: String,
    /// The request's headers, by lower-case name.
    pub headers: BTreeMap<String, String>,
    /// What was posted.
    pub body: String,
    /// `None` until the response begins.
    pub status: Option<u16>,
    /// How far the response has come.
    pub state: State,
}

impl Hit {
    /// A request header, by lower-case name.
    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.get(name).map(String::as_str)
    }
}

impl fmt::Debug for Hit {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mark = if self.query.is_empty() { "" } else { "?" };
        let Self { name, query, .. } = self;
        write!(formatter, "{name}{mark}{query} {:?}", self.state)?;
        self.status
            .map_or(Ok(()), |status| write!(formatter, " {status}"))
    }
}

/// The requests of one namespace or site, at one moment.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Log {
    /// In order of arrival. Requests that start in one frame may arrive in any order.
    pub hits: Vec<Hit>,
    /// The most that were open at once. The server may hear of an abort only after the request
    /// that took its place.
    pub peak: usize,
}

impl Log {
    /// The requests for `name`.
    pub fn of(&self, name: &str) -> Vec<&Hit> {
        self.hits.iter().filter(|hit| hit.name == name).collect()
    }

    /// The requests whose name contains `part`.
    pub fn containing(&self, part: &str) -> Vec<&Hit> {
        let hits = self.hits.iter();
        hits.filter(|hit| hit.name.contains(part)).collect()
    }

    /// How often `name` was requested.
    pub fn count(&self, name: &str) -> usize {
        self.of(name).len()
    }

    /// The name of every request, in order of arrival.
    pub fn names(&self) -> Vec<String> {
        self.hits.iter().map(|hit| hit.name.clone()).collect()
    }

    /// The name of every request, sorted.
    pub fn sorted_names(&self) -> Vec<String> {
        let mut names = self.names();
        names.sort();
        names
    }

    /// The names of the requests that are still open, sorted.
    pub fn open(&self) -> Vec<String> {
        self.names_in(State::Open)
    }

    /// The names of the requests that were answered in full, sorted.
    pub fn finished(&self) -> Vec<String> {
        self.names_in(State::Finished)
    }

    /// The names of the requests that the browser gave up, sorted.
    pub fn aborted(&self) -> Vec<String> {
        self.names_in(State::Aborted)
    }

    fn names_in(&self, state: State) -> Vec<String> {
        let hits = self.hits.iter().filter(|hit| hit.state == state);
        let mut names: Vec<_> = hits.map(|hit| hit.name.clone()).collect();
        names.sort();
        names
    }
}
