//! All that is particular to Chromium. The rest of this crate is standard WebDriver.

use std::process::Command;

use fantoccini::wd::Capabilities;
use serde::Deserialize;
use serde_json::{Value, json};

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

pub(crate) fn capabilities(flags: &[&str]) -> Capabilities {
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

/// A line of the browser's console.
#[derive(Debug, Deserialize)]
pub(crate) struct Message {
    level: String,
    #[serde(default)]
    source: String,
    #[serde(rename = "message")]
    pub(crate) text: String,
}

impl Message {
    pub(crate) fn is_error(&self) -> bool {
        self.level == "SEVERE"
    }

    pub(crate) fn is_uncaught(&self) -> bool {
        self.is_error() && self.source == "javascript"
    }

    /// Browsers ask for an icon of their own accord.
    fn is_noise(&self) -> bool {
        self.source == "network" && self.text.contains("/favicon.ico")
    }
}

/// The errors and warnings since the last call.
pub(crate) fn console(browser: &Browser) -> Result<Vec<Message>, String> {
    let lines = browser.post("se/log", json!({ "type": "browser" }));
    let lines = lines.map_err(|error| error.to_string())?;
    let mut lines: Vec<Message> = serde_json::from_value(lines).map_err(|why| why.to_string())?;
    lines.retain(|line| !line.is_noise());
    Ok(lines)
}

impl Page {
    /// Sends a command of the DevTools protocol to this tab.
    #[track_caller]
    pub fn devtools(&self, command: &str, parameters: Value) -> Value {
        let call = json!({ "cmd": command, "params": parameters });
        self.post("goog/cdp/execute", call)
    }

    /// Sets the size of the viewport, which starts at 1280 x 800.
    #[track_caller]
    pub fn set_viewport(&self, width: u32, height: u32) {
        let metrics =
            json!({ "width": width, "height": height, "deviceScaleFactor": 0, "mobile": false });
        self.devtools("Emulation.setDeviceMetricsOverride", metrics);
        // A fractional device scale can round either by a pixel.
        self.wait_for(&format!(
            "Math.abs(innerWidth - {width}) <= 1 && Math.abs(innerHeight - {height}) <= 1"
        ));
    }

    /// Sets media features such as `("prefers-reduced-motion", "reduce")`, in place of any set
    /// before.
    #[track_caller]
    pub fn set_media(&self, features: &[(&str, &str)]) {
        let feature = |(name, value): &(&str, &str)| json!({ "name": name, "value": value });
        let features: Vec<_> = features.iter().map(feature).collect();
        let media = json!({ "features": features });
        self.devtools("Emulation.setEmulatedMedia", media);
    }

    /// Cuts this tab off the network, or puts it back.
    #[track_caller]
    pub fn set_offline(&self, offline: bool) {
        let conditions = json!({
            "offline": offline, "latency": 0, "downloadThroughput": -1, "uploadThroughput": -1,
        });
        self.devtools("Network.enable", json!({}));
        self.devtools("Network.emulateNetworkConditions", conditions);
        self.wait_eq("navigator.onLine", !offline);
    }

    /// Runs `script` in every later document of this tab, before the document's own scripts.
    #[track_caller]
    pub fn before_load(&self, script: &str) {
        let script = json!({ "source": script });
        self.devtools("Page.addScriptToEvaluateOnNewDocument", script);
    }
}
