//! Firefox, through scripts that geckodriver runs in the browser's own window.

use fantoccini::wd::Capabilities;
use serde_json::{Value, json};

use super::console::RECORDER;
use super::{Controls, Preferences, shared_options};
use crate::Page;

const OPTIONS: &str = "moz:firefoxOptions";

pub(super) struct Firefox;

/// Runs a script that knows the tab's `<browser>` as `tab`, and `argument` as `value`.
fn in_browser_window(page: &Page, body: &str, argument: Value) {
    let script = format!("const tab = gBrowser.selectedBrowser, [value] = arguments; {body};");
    let call = json!({ "script": script, "args": [argument] });
    page.post("moz/context", json!({ "context": "chrome" }));
    page.post("execute/sync", call);
    page.post("moz/context", json!({ "context": "content" }));
}

impl Controls for Firefox {
    fn capabilities(&self, _: &[&str]) -> Capabilities {
        let mut options = shared_options(OPTIONS);
        // Room for the largest viewport, which a screenshot or a click could not reach otherwise.
        options["args"] = json!(["--headless", "--width=1400", "--height=1200"]);
        Capabilities::from_iter([(OPTIONS.into(), options)])
    }

    fn prepare(&self, page: &Page) {
        let scale = page.scale;
        page.site().inject(RECORDER);
        let body = "Services.prefs.setCharPref('layout.css.devPixelsPerPx', String(value))";
        in_browser_window(page, body, json!(scale));
        // Layout has sixty units to a CSS pixel, and a whole number of them to a device pixel.
        page.wait_for(&format!(
            "Math.round(60 / devicePixelRatio) === Math.round(60 / {scale})"
        ));
        self.set_media(page, &[]);
    }

    fn set_viewport(&self, page: &Page, width: u32, height: u32) {
        // The window itself cannot be as narrow as a phone.
        let body = "for (const [side, length] of Object.entries(value)) {
            tab.style.setProperty(`min-${side}`, `${length}px`);
            tab.style.setProperty(`max-${side}`, `${length}px`);
        }";
        in_browser_window(page, body, json!({ "width": width, "height": height }));
    }

    fn set_media(&self, page: &Page, features: &[(&str, &str)]) {
        let wanted = Preferences::of(features);
        let body = "tab.browsingContext.prefersColorSchemeOverride = value[0] ? 'dark' : 'light';
            Services.prefs.setIntPref('ui.prefersReducedMotion', Number(value[1]))";
        in_browser_window(page, body, json!([wanted.dark, wanted.reduced_motion]));
        wanted.wait(page);
    }

    fn set_offline(&self, page: &Page, offline: bool) {
        let body = "tab.browsingContext.forceOffline = value";
        in_browser_window(page, body, json!(offline));
    }

    fn set_user_agent(&self, page: &Page, agent: &str) {
        let body = "tab.browsingContext.customUserAgent = value";
        in_browser_window(page, body, json!(agent));
    }

    fn disable_scripts(&self, page: &Page) {
        let body = "tab.browsingContext.allowJavascript = value";
        in_browser_window(page, body, json!(false));
    }
}
