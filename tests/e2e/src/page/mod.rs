//! One tab on one site.

mod input;
mod script;

use std::cell::RefCell;
use std::path::PathBuf;
use std::time::Duration;
use std::{fs, thread};

use fantoccini::wd::PrintConfiguration;
use faults::{Log, Site};
use serde_json::{Value, json};

use crate::browser::Browser;
use crate::engine::{Engine, Message, controls};
use crate::root;

/// A fresh tab of 1280 x 800, and the site that it shows.
///
/// Dropping it fails the test if the page threw or panicked. A failed test leaves a screenshot in
/// `target/screenshots` and prints the console and the requests.
pub struct Page {
    pub(crate) browser: Browser,
    /// Device pixels to a CSS pixel.
    pub(crate) scale: f64,
    site: Site,
    console: RefCell<Vec<Message>>,
}

impl Page {
    /// Opens `path`, which starts with a slash, and waits until its HTML is parsed.
    #[track_caller]
    pub fn open(site: Site, path: &str) -> Self {
        let page = Self::new(site);
        page.goto(path);
        page
    }

    /// An empty tab, to be set up before [`goto`](Self::goto).
    #[track_caller]
    pub fn new(site: Site) -> Self {
        Self::at_scale(site, 1.0)
    }

    /// An empty tab that lays out with `scale` device pixels to a CSS pixel.
    #[track_caller]
    pub fn at_scale(site: Site, scale: f64) -> Self {
        let flag = controls().scale_flag(scale).filter(|_| scale != 1.0);
        let browser = Browser::take(flag.as_deref().as_slice());
        controls()
            .console(&browser)
            .expect("what earlier tests left in the console");
        let console = RefCell::default();
        let page = Self {
            browser,
            scale,
            site,
            console,
        };
        controls().prepare(&page);
        page.set_viewport(1280, 800);
        page
    }

    /// The site, to hold, fail or release requests.
    pub fn site(&self) -> &Site {
        &self.site
    }

    /// The site's requests so far, named by their paths.
    pub fn log(&self) -> Log {
        self.site.log()
    }

    /// Goes to `path` on the site.
    #[track_caller]
    pub fn goto(&self, path: &str) {
        let url = self.site.url(path);
        controls().navigate(self, Some(&url), &|| {
            self.done(self.browser.client.goto(&url))
        });
    }

    /// The browser's Back button.
    #[track_caller]
    pub fn back(&self) {
        controls().navigate(self, None, &|| self.done(self.browser.client.back()));
    }

    /// The browser's Forward button.
    #[track_caller]
    pub fn forward(&self) {
        controls().navigate(self, None, &|| self.done(self.browser.client.forward()));
    }

    /// The browser's Reload button.
    #[track_caller]
    pub fn reload(&self) {
        controls().navigate(self, None, &|| self.done(self.browser.client.refresh()));
    }

    /// Closes the tab, and goes on in an empty one.
    #[track_caller]
    pub fn close_tab(&self) {
        self.browser.replace_tab();
    }

    /// Runs `meanwhile` with another tab in front, or the window minimised. It must not use the page.
    #[track_caller]
    pub fn while_hidden(&self, meanwhile: impl FnOnce()) {
        let client = &self.browser.client;
        if controls().has_tabs() {
            let tab = self.done(client.window());
            self.browser.open_tab();
            meanwhile();
            self.done(client.switch_to_window(tab));
        } else {
            let (width, height) = self.done(client.get_window_size());
            self.post("window/minimize", json!({}));
            meanwhile();
            self.post("window/rect", json!({ "width": width, "height": height }));
        }
    }

    /// Every error in the console so far, failed requests included.
    #[track_caller]
    pub fn console_errors(&self) -> Vec<String> {
        self.console(Message::is_error)
    }

    /// Every warning in the console so far.
    #[track_caller]
    pub fn console_warnings(&self) -> Vec<String> {
        self.console(|message| !message.is_error())
    }

    /// Fails if the page lets a script write raw HTML, which then empties it.
    #[track_caller]
    pub fn assert_trusted_types_are_required(&self) {
        let refused = "(() => { try { document.body.innerHTML = '' } catch { return true } })()";
        self.wait_eq(refused, true);
    }

    /// Fails if the console shows an error.
    #[track_caller]
    pub fn assert_no_console_errors(&self) {
        self.assert_no_console_errors_but(&[]);
    }

    /// Fails if the console shows an error that contains none of `expected`.
    #[track_caller]
    pub fn assert_no_console_errors_but(&self, expected: &[&str]) {
        let mut errors = self.console_errors();
        errors.retain(|error| !expected.iter().any(|part| error.contains(part)));
        assert!(errors.is_empty(), "console errors: {errors:#?}");
    }

    #[track_caller]
    fn console(&self, wanted: fn(&Message) -> bool) -> Vec<String> {
        let mut console = self.console.borrow_mut();
        console.extend(controls().console(&self.browser).expect("the console"));
        let messages = console.iter().filter(|message| wanted(message));
        messages.map(|message| message.text.clone()).collect()
    }

    /// Saves the viewport as `target/screenshots/<name>.png`, and returns that path.
    #[track_caller]
    pub fn screenshot(&self, name: &str) -> PathBuf {
        save(name, &self.png())
    }

    /// The viewport as a PNG.
    #[track_caller]
    pub fn png(&self) -> Vec<u8> {
        controls().screenshot(self).expect("a screenshot")
    }

    /// Prints the page, with its backgrounds, to a PDF. For modules named `not_webkit`.
    #[track_caller]
    pub fn pdf(&self) -> Vec<u8> {
        let settings = PrintConfiguration::builder().background(true).build();
        self.done(self.browser.client.print(settings.expect("valid settings")))
    }

    /// Shortens the time that this browser has to answer each call. For a test that makes it hang.
    pub fn set_deadline(&self, deadline: Duration) {
        *self.browser.driver.deadline.lock().unwrap() = deadline;
    }

    #[track_caller]
    pub(crate) fn done<T, E: ToString>(&self, call: impl Future<Output = Result<T, E>>) -> T {
        self.browser.driver.done(call)
    }

    #[track_caller]
    pub(crate) fn post(&self, path: &'static str, body: Value) -> Value {
        match self.browser.post(path, body) {
            Ok(value) => value,
            Err(error) => panic!("WebDriver: {path}: {error}"),
        }
    }

    /// Says what can still be found out. It must not panic, since the test already has.
    fn explain_failure(&self) {
        let test = thread::current()
            .name()
            .unwrap_or("test")
            .replace("::", "-");
        if let Ok(png) = controls().screenshot(self) {
            let path = save(&format!("failed-{:?}-{test}", Engine::current()), &png);
            eprintln!("screenshot: {}", path.display());
        }
        let later = controls().console(&self.browser).unwrap_or_default();
        for message in self.console.take().iter().chain(&later).take(20) {
            eprintln!("console: {:.600}", message.text);
        }
        let hits = self.log().hits;
        let last = &hits[hits.len().saturating_sub(40)..];
        eprintln!("{} requests, ending with {last:?}", hits.len());
    }
}

impl Drop for Page {
    fn drop(&mut self) {
        if thread::panicking() {
            self.explain_failure();
            return;
        }
        let uncaught = self.console(Message::is_uncaught);
        let errors = self.console_errors();
        self.browser.give_back();
        assert!(uncaught.is_empty(), "the page threw: {errors:#?}");
    }
}

fn save(name: &str, png: &[u8]) -> PathBuf {
    let path = root().join(format!("target/screenshots/{name}.png"));
    fs::create_dir_all(path.parent().expect("a folder")).expect("a folder for screenshots");
    fs::write(&path, png).expect("room for a screenshot");
    path
}
