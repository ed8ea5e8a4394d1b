//! WebDriver sessions. Starting a browser is slow, so tests take turns with a few.
//!
//! `scripts/test` owns the driver, and ends it with its browsers when the tests are over.

use std::env;
use std::sync::Mutex;

use axum::http::Method;
use fantoccini::error::CmdError;
use fantoccini::wd::{WebDriverCompatibleCommand, WindowHandle};
use fantoccini::{Client, ClientBuilder};
use faults::runtime;
use hyper_util::client::legacy::connect::HttpConnector;
use serde_json::{Value, json};
use url::{ParseError, Url};

use crate::engine::controls;

static IDLE: Mutex<Vec<Browser>> = Mutex::new(Vec::new());

#[derive(Clone)]
pub(crate) struct Browser {
    pub(crate) client: Client,
    /// The empty first tab, which keeps the session open between tests.
    home: WindowHandle,
    shared: bool,
}

impl Browser {
    /// A browser with a fresh tab in front. One with `flags` serves a single test.
    pub(crate) fn take(flags: &[&str]) -> Self {
        let idle = flags.is_empty().then(|| IDLE.lock().unwrap().pop());
        let browser = idle.flatten().unwrap_or_else(|| Self::start(flags));
        browser.open_tab();
        browser
    }

    fn start(flags: &[&str]) -> Self {
        let driver = env::var("WEBDRIVER").expect("no driver: run this with scripts/test");
        let mut capabilities = controls().capabilities(flags);
        // A page whose pictures are held never fires `load`.
        capabilities
            .entry("pageLoadStrategy")
            .or_insert(json!("eager"));
        capabilities.insert("timeouts".into(), json!({ "script": 180_000 }));
        let mut builder = ClientBuilder::new(HttpConnector::new());
        let client = done(builder.capabilities(capabilities).connect(&driver));
        Self {
            home: done(client.window()),
            client,
            shared: flags.is_empty(),
        }
    }

    /// Opens a tab and brings it to the front.
    pub(crate) fn open_tab(&self) {
        let tab = done(self.client.new_window(controls().has_tabs())).handle;
        done(self.client.switch_to_window(tab));
    }

    /// Closes the test's tabs, and keeps the browser for the next test if that went well.
    pub(crate) fn give_back(&self) {
        let tidy = async {
            for tab in self.client.windows().await? {
                if tab != self.home {
                    self.client.switch_to_window(tab).await?;
                    self.client.close_window().await?;
                }
            }
            self.client.switch_to_window(self.home.clone()).await
        };
        if self.shared && runtime().block_on(tidy).is_ok() {
            IDLE.lock().unwrap().push(self.clone());
        } else {
            self.quit();
        }
    }

    pub(crate) fn quit(&self) {
        runtime().block_on(self.client.clone().close()).ok();
    }

    /// Posts a command that fantoccini has no call for, or only a long-winded one.
    pub(crate) fn post(&self, path: &'static str, body: Value) -> Result<Value, CmdError> {
        let (path, body) = (path.to_owned(), Some(body));
        runtime().block_on(self.client.issue_cmd(Call { path, body }))
    }

    /// Like [`post`](Self::post), for a command that only reads.
    pub(crate) fn get(&self, path: String) -> Result<Value, CmdError> {
        runtime().block_on(self.client.issue_cmd(Call { path, body: None }))
    }
}

/// Waits for a WebDriver call, which must succeed.
#[track_caller]
pub(crate) fn done<T, E: std::fmt::Display>(call: impl Future<Output = Result<T, E>>) -> T {
    match runtime().block_on(call) {
        Ok(value) => value,
        Err(error) => panic!("WebDriver: {error}"),
    }
}

#[derive(Debug)]
struct Call {
    path: String,
    body: Option<Value>,
}

impl WebDriverCompatibleCommand for Call {
    fn endpoint(&self, base: &Url, session: Option<&str>) -> Result<Url, ParseError> {
        let session = session.unwrap_or_default();
        base.join(&format!("session/{session}/{}", self.path))
    }

    fn method_and_body(&self, _: &Url) -> (Method, Option<String>) {
        match &self.body {
            Some(body) => (Method::POST, Some(body.to_string())),
            None => (Method::GET, None),
        }
    }
}
