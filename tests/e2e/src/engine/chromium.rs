//! Chromium, through its DevTools protocol.

use std::process::Command;

use fantoccini::wd::Capabilities;
use serde_json::{Value, json};

use super::{Controls, Message};
use crate::Page;
use crate::browser::Browser;

const FLAGS: [&str; 11] = [
    "--headless",
    "--window-size=1280,1000",
    "--hide-scrollbars",
    "--disable-gpu",
    "--disable-dev-shm-usage",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
    "--force-color-profile=srgb",
];

pub(super) struct Chromium;

impl Controls for Chromium {
    fn capabilities(&self, flags: &[&str]) -> Capabilities {
        let mut args = [&FLAGS[..], flags].concat();
        let user = Command::new("id").arg("-u").output();
        // Chromium refuses to start as root with its sandbox on.
        if user.is_ok_and(|user| user.stdout.trim_ascii() == b"0") {
            args.push("--no-sandbox");
        }
        Capabilities::from_iter([
            ("goog:chromeOptions".into(), json!({ "args": args })),
            ("goog:loggingPrefs".into(), json!({ "browser": "WARNING" })),
        ])
    }

    fn console(&self, browser: &Browser) -> Result<Vec<Message>, String> {
        Message::list(browser.post("se/log", json!({ "type": "browser" })))
    }

    fn prepare(&self, page: &Page) {
        let scale = page.scale;
        page.wait_for(&format!("Math.abs(devicePixelRatio - {scale}) < 0.001"));
    }

    fn scale_flag(&self, scale: f64) -> Option<String> {
        // Emulating a scale would only change what scripts are told.
        Some(format!("--force-device-scale-factor={scale}"))
    }

    fn set_viewport(&self, page: &Page, width: u32, height: u32) {
        let metrics =
            json!({ "width": width, "height": height, "deviceScaleFactor": 0, "mobile": false });
        page.devtools("Emulation.setDeviceMetricsOverride", metrics);
    }

    fn set_media(&self, page: &Page, features: &[(&str, &str)]) {
        let feature = |(name, value): &(&str, &str)| json!({ "name": name, "value": value });
        let features: Vec<_> = features.iter().map(feature).collect();
        let media = json!({ "features": features });
        page.devtools("Emulation.setEmulatedMedia", media);
    }

    fn set_offline(&self, page: &Page, offline: bool) {
        let conditions = json!({
            "offline": offline, "latency": 0, "downloadThroughput": -1, "uploadThroughput": -1,
        });
        page.devtools("Network.enable", json!({}));
        page.devtools("Network.emulateNetworkConditions", conditions);
    }

    fn set_user_agent(&self, page: &Page, agent: &str) {
        let agent = json!({ "userAgent": agent });
        page.devtools("Emulation.setUserAgentOverride", agent);
    }

    fn disable_scripts(&self, page: &Page) {
        let off = json!({ "value": true });
        page.devtools("Emulation.setScriptExecutionDisabled", off);
    }

    fn before_load(&self, page: &Page, script: &str) {
        let script = json!({ "source": script });
        page.devtools("Page.addScriptToEvaluateOnNewDocument", script);
    }
}

impl Page {
    /// Sends a command of the DevTools protocol to this tab. For modules named `chromium`.
    #[track_caller]
    pub fn devtools(&self, command: &str, parameters: Value) -> Value {
        let call = json!({ "cmd": command, "params": parameters });
        self.post("goog/cdp/execute", call)
    }
}
