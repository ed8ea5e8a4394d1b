//! The servers, and the sockets that they listen on.

mod answer;
mod content;
mod farm;
mod ledger;
mod site;

use std::sync::LazyLock;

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
        let socket = runtime()
            .block_on(TcpListener::bind("127.0.0.1:0"))
            .expect("a free port");
        let origin = format!("http://{}", socket.local_addr().expect("an address"));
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
