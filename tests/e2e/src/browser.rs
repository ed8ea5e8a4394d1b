//! WebDriver sessions. Starting a browser is slow, so tests take turns with a few.

use std::sync::{Arc, Mutex};

use axum::http::Method;
use fantoccini::wd::{WebDriverCompatibleCommand, WindowHandle};
use fantoccini::{Client, ClientBuilder};
use hyper_util::client::legacy::connect::HttpConnector;
use serde_json::{Value, json};
use url::{ParseError, Url};

use crate::driver::Driver;
use crate::engine::controls;

static IDLE: Mutex<Vec<Browser>> = Mutex::new(Vec::new());

/// Ends when its last clone is dropped.
#[derive(Clone)]
pub(crate) struct Browser {
    pub(crate) driver: Arc<Driver>,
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
        let driver = Arc::new(Driver::start());
        let mut capabilities = controls().capabilities(flags);
        // A page whose pictures are held never fires `load`.
        capabilities
            .entry("pageLoadStrategy")
            .or_insert(json!("eager"));
        // The deadline of each call is the limit that counts.
        capabilities.insert("timeouts".into(), json!({ "script": 3_600_000 }));
        let mut builder = ClientBuilder::new(HttpConnector::new());
        let client = driver.done(builder.capabilities(capabilities).connect(&driver.url));
        // The session ends with its driver.
        driver.done(client.persist());
        Self {
            home: driver.done(client.window()),
            driver,
            client,
            shared: flags.is_empty(),
        }
    }

    /// Opens a tab and brings it to the front.
    pub(crate) fn open_tab(&self) {
        let tab = self
            .driver
            .done(self.client.new_window(controls().has_tabs()))
            .handle;
        self.driver.done(self.client.switch_to_window(tab));
    }

    /// Closes the tab that is in front, and only then opens another.
    pub(crate) fn replace_tab(&self) {
        self.driver.done(self.client.close_window());
        self.driver
            .done(self.client.switch_to_window(self.home.clone()));
        self.open_tab();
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
        if self.shared && self.driver.call(tidy).is_ok() {
            IDLE.lock().unwrap().push(self.clone());
        }
    }

    /// Posts a command that fantoccini has no call for, or only a long-winded one.
    pub(crate) fn post(&self, path: &'static str, body: Value) -> Result<Value, String> {
        let (path, body) = (path.to_owned(), Some(body));
        self.driver.call(self.client.issue_cmd(Call { path, body }))
    }

    /// Like [`post`](Self::post), for a command that only reads.
    pub(crate) fn get(&self, path: String) -> Result<Value, String> {
        self.driver
            .call(self.client.issue_cmd(Call { path, body: None }))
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
