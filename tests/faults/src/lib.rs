//! A loopback server that logs, delays, holds and fails requests.
//!
//! An [`Asset`] is a URL that says how the server should answer it, and a [`Log`] is what the
//! server saw. Both compile to wasm. The `server` feature adds the two servers:
//!
//! - `Farm` serves assets on many ports to the tests in `tests/browser`.
//! - `Site` puts a whole web site behind the log, for the tests in `tests/e2e`.

mod asset;
mod log;
#[cfg(feature = "server")]
mod server;

pub use asset::Asset;
pub use log::{Hit, Log, State};
#[cfg(feature = "server")]
pub use server::{Farm, Site, runtime};

/// Where a `Farm` listens.
#[derive(Clone, Debug, serde::Serialize, serde::Deserialize)]
pub struct Origins {
    /// For the log and for releases, which must not queue behind held responses.
    pub control: String,
    /// For assets. A browser opens six connections to each at most.
    pub content: Vec<String>,
}
