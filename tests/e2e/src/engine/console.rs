//! The browser's console.

use serde::Deserialize;
use serde_json::{Value, json};

use crate::browser::Browser;

/// Keeps a console in the page, for drivers that do not tell of the real one.
pub(super) const RECORDER: &str = include_str!("console.js");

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
    /// The lines in a driver's answer.
    pub(super) fn list(answer: Result<Value, String>) -> Result<Vec<Self>, String> {
        let mut lines: Vec<Self> =
            serde_json::from_value(answer?).map_err(|why| why.to_string())?;
        lines.retain(|line| !line.is_noise());
        Ok(lines)
    }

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

/// What [`RECORDER`] has heard since the last call.
pub(super) fn recorded(browser: &Browser) -> Result<Vec<Message>, String> {
    let script = "return window.takeConsole?.() ?? [];";
    Message::list(browser.post("execute/sync", json!({ "script": script, "args": [] })))
}
