//! The servers, and the sockets that they listen on.

mod answer;
mod content;
mod farm;
mod inject;
mod ledger;
mod site;

use std::collections::BTreeSet;
use std::sync::{LazyLock, Mutex};

use axum::Router;
use axum::serve::ListenerExt;
use tokio::net::TcpListener;
use tokio::runtime::Runtime;
use tokio::task::AbortHandle;

pub use farm::Farm;
pub use site::Site;

/// The runtime that every server of this process runs on.
pub fn runtime() -> &'static Runtime {
    static RUNTIME: LazyLock<Runtime> = LazyLock::new(|| Runtime::new().expect("a runtime"));
    &RUNTIME
}

/// A router on a free loopback port, until dropped.
struct Listener {
    origin: String,
    task: AbortHandle,
}

impl Listener {
    fn start(router: Router) -> Self {
        let (socket, origin) = unused_port();
        let socket = socket.tap_io(|stream| drop(stream.set_nodelay(true)));
        let task = runtime().spawn(axum::serve(socket, router).into_future());
        let task = task.abort_handle();
        Self { origin, task }
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        self.task.abort();
    }
}

/// A port that this process has not served before, so that no browser has a cache or storage
/// for its origin.
fn unused_port() -> (TcpListener, String) {
    static USED: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    loop {
        let socket = runtime().block_on(TcpListener::bind("127.0.0.1:0"));
        let socket = socket.expect("a free port");
        let origin = format!("http://{}", socket.local_addr().expect("an address"));
        if USED
            .lock()
            .expect("no holder panics")
            .insert(origin.clone())
        {
            return (socket, origin);
        }
    }
}
