//! All that depends on the engine. The rest of this crate is standard WebDriver.

mod chromium;
mod console;
mod firefox;
mod webkit;

use std::env;

use fantoccini::wd::Capabilities;
use serde_json::{Value, json};

pub(crate) use console::Message;

use crate::Page;
use crate::browser::Browser;

/// A browser engine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Engine {
    /// Chromium, the default.
    Chromium,
    /// Firefox.
    Firefox,
    /// WebKitGTK.
    WebKit,
}

impl Engine {
    /// The one that `scripts/test` named in `ENGINE`.
    pub fn current() -> Self {
        match env::var("ENGINE").as_deref() {
            Err(_) | Ok("" | "chromium") => Self::Chromium,
            Ok("firefox") => Self::Firefox,
            Ok("webkit") => Self::WebKit,
            Ok(other) => panic!("there is no engine {other:?}"),
        }
    }
}

/// How to do in one engine what WebDriver has no command for. [`Page`] describes the setters.
pub(crate) trait Controls {
    fn capabilities(&self, flags: &[&str]) -> Capabilities;

    /// Whether a tab comes to the front when the driver turns to it. If not, tests get windows.
    fn has_tabs(&self) -> bool {
        true
    }

    /// The flag for a device scale, if that is settled when the browser starts.
    fn scale_flag(&self, _scale: f64) -> Option<String> {
        None
    }

    /// Readies an empty tab, and undoes what an earlier test set for the whole browser.
    fn prepare(&self, page: &Page);

    /// Calls `go`, which leads to `url` if that is known, and waits until the HTML there is parsed.
    fn navigate(&self, _page: &Page, _url: Option<&str>, go: &dyn Fn()) {
        go();
    }

    /// The errors and warnings since the last call.
    fn console(&self, browser: &Browser) -> Result<Vec<Message>, String> {
        console::recorded(browser)
    }

    /// The viewport as a PNG.
    fn screenshot(&self, page: &Page) -> Result<Vec<u8>, String> {
        page.browser.driver.call(page.browser.client.screenshot())
    }

    fn set_viewport(&self, page: &Page, width: u32, height: u32);

    fn set_media(&self, page: &Page, features: &[(&str, &str)]);

    fn set_offline(&self, page: &Page, offline: bool);

    fn set_user_agent(&self, page: &Page, agent: &str);

    fn disable_scripts(&self, page: &Page);

    fn before_load(&self, page: &Page, script: &str) {
        page.site().inject(script);
    }
}

pub(crate) fn controls() -> &'static dyn Controls {
    match Engine::current() {
        Engine::Chromium => &chromium::Chromium,
        Engine::Firefox => &firefox::Firefox,
        Engine::WebKit => &webkit::WebKit,
    }
}

/// The options under `key` that the tests inside the browser start it with.
fn shared_options(key: &str) -> Value {
    let all = include_str!("../../../browser/webdriver.json");
    serde_json::from_str::<Value>(all).expect("JSON")[key].take()
}

/// The media features that every engine can be given.
#[derive(Default)]
struct Preferences {
    dark: bool,
    reduced_motion: bool,
}

impl Preferences {
    fn of(features: &[(&str, &str)]) -> Self {
        let mut preferences = Self::default();
        for &(name, value) in features {
            match name {
                "prefers-color-scheme" => preferences.dark = value == "dark",
                "prefers-reduced-motion" => preferences.reduced_motion = value == "reduce",
                _ => panic!("only Chromium can set {name}"),
            }
        }
        preferences
    }

    /// Waits until the page has them, since they reach it by another way than scripts do.
    fn wait(&self, page: &Page) {
        let queries = json!([
            "(prefers-color-scheme: dark)",
            "(prefers-reduced-motion: reduce)"
        ]);
        let matches = format!("{queries}.map((query) => matchMedia(query).matches)");
        page.wait_eq(&matches, [self.dark, self.reduced_motion]);
    }
}

impl Page {
    /// Sets the size of the viewport, which starts at 1280 x 800.
    #[track_caller]
    pub fn set_viewport(&self, width: u32, height: u32) {
        controls().set_viewport(self, width, height);
        // A fractional device scale can round either by a pixel.
        self.wait_for(&format!(
            "Math.abs(innerWidth - {width}) <= 1 && Math.abs(innerHeight - {height}) <= 1"
        ));
    }

    /// Sets `prefers-reduced-motion` and `prefers-color-scheme`, in place of any set before.
    #[track_caller]
    pub fn set_media(&self, features: &[(&str, &str)]) {
        controls().set_media(self, features);
    }

    /// Cuts this tab off the network, or puts it back. For modules named `not_webkit`.
    #[track_caller]
    pub fn set_offline(&self, offline: bool) {
        controls().set_offline(self, offline);
        self.wait_eq("navigator.onLine", !offline);
    }

    /// Sets `navigator.userAgent` for every later document of this tab.
    #[track_caller]
    pub fn set_user_agent(&self, agent: &str) {
        controls().set_user_agent(self, agent);
    }

    /// Keeps later documents of this tab from running their scripts. The test's own still run.
    #[track_caller]
    pub fn disable_scripts(&self) {
        controls().disable_scripts(self);
    }

    /// Runs `script` in every later page of the site, before the page's own scripts.
    #[track_caller]
    pub fn before_load(&self, script: &str) {
        controls().before_load(self, script);
    }
}
