//! A client for the fault server.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;

use faults::{Asset, Log, Origins};

use crate::page::{document, is_webkit, request};
use crate::{frames, until, until_eq};

thread_local! {
    static ORIGINS: Origins = serde_json::from_str(&request("GET", "/faults.json", None))
        .expect("the origins that `faults` wrote");
    static NAMESPACES: Cell<u32> = const { Cell::new(0) };
}

/// A fresh namespace on the fault server. Dropping it releases all that it holds.
///
/// Its calls are synchronous, so they can be used in [`until`](crate::until). Every asset is on
/// another origin than the page. Names take turns over 16 origins, so more than six can be held at
/// once, but Chromium itself starts at most ten requests for pictures that are off screen.
pub struct Net {
    namespace: String,
    turns: RefCell<HashMap<String, usize>>,
}

impl Net {
    /// A namespace with an empty log.
    pub fn new() -> Self {
        NAMESPACES.set(NAMESPACES.get() + 1);
        Self {
            namespace: NAMESPACES.get().to_string(),
            turns: RefCell::default(),
        }
    }

    /// A URL in the making, logged under `name`. The same calls give the same URL.
    pub fn asset(&self, name: &str) -> Asset {
        let mut turns = self.turns.borrow_mut();
        let next = turns.len();
        let turn = *turns.entry(name.to_owned()).or_insert(next);
        ORIGINS.with(|Origins { content, .. }| {
            Asset::new(&content[turn % content.len()], &self.namespace, name)
        })
    }

    /// The URL of a good picture: `self.asset(name).url()`.
    pub fn url(&self, name: &str) -> String {
        self.asset(name).url()
    }

    /// What the server has seen.
    pub fn log(&self) -> Log {
        serde_json::from_str(&self.control("GET", "log", None)).expect("a log")
    }

    /// How often `name` was requested.
    pub fn count(&self, name: &str) -> usize {
        self.log().count(name)
    }

    /// Waits until the request for the picture `name`, and no other, has been aborted.
    ///
    /// WebKit cannot be made to close it. There, no element may ask for it any longer.
    pub async fn until_picture_aborted(&self, name: &str) {
        if is_webkit() {
            let users = format!("[src$='/{name}'], [srcset*='/{name} ']");
            until_eq(|| document().query_selector(&users), Ok(None)).await;
            frames(3).await;
            assert!(self.log().open().iter().any(|open| open == name));
        } else {
            until_eq(|| self.log().aborted(), [name]).await;
        }
    }

    /// Lets requests for `name` through, now and later.
    pub fn release(&self, name: &str) {
        self.control("POST", "release", Some(name));
    }

    /// Lets every request through, now and later.
    pub fn release_all(&self) {
        self.control("POST", "release", None);
    }

    fn control(&self, method: &str, action: &str, body: Option<&str>) -> String {
        let control = ORIGINS.with(|origins| origins.control.clone());
        let url = format!("{control}/{action}/{}", self.namespace);
        request(method, &url, body)
    }
}

impl Default for Net {
    fn default() -> Self {
        Self::new()
    }
}

impl Drop for Net {
    fn drop(&mut self) {
        self.release_all();
    }
}

/// Gives a request that should not be made the time to show in the log.
pub async fn quiet() {
    frames(4).await;
    let marker = web_sys::HtmlImageElement::new().expect("an image");
    marker.set_src(&Net::new().url("marker"));
    until("a round trip", || marker.complete()).await;
}
