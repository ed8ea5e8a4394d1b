//! The page that the tests run in.

use js_sys::{Function, Promise};
use wasm_bindgen::prelude::*;
use web_sys::{Document, Event, EventTarget, Window};
use yew::{Html, html};

#[wasm_bindgen(module = "/src/page.js")]
extern "C" {
    #[wasm_bindgen(js_name = nextFrame)]
    pub(crate) fn next_frame() -> Promise;
    pub(crate) fn pause(milliseconds: f64) -> Promise;
    pub(crate) fn request(method: &str, url: &str, body: Option<&str>) -> String;
    fn patch(path: &str, value: &JsValue) -> Function;
}

/// One of the numbers that `scripts/test --help` lists as settings.
pub fn setting(name: &str) -> u32 {
    let text = request("GET", &format!("/{name}.txt"), None);
    let number = text.trim().parse();
    number.unwrap_or_else(|_| panic!("{name} must be a whole number, not {text}"))
}

/// The page's window.
pub fn window() -> Window {
    web_sys::window().expect("a window")
}

/// The page's document.
pub fn document() -> Document {
    window().document().expect("a document")
}

/// For the few things that WebKit cannot do. `docs/browsers.md` lists them.
pub fn is_webkit() -> bool {
    eval("navigator.vendor") == "Apple Computer, Inc."
}

/// Milliseconds on the page's real clock.
pub fn now() -> f64 {
    window().performance().expect("a clock").now()
}

/// The viewport's width and height: about 1280 by 800 to 950, depending on the browser.
pub fn viewport() -> (i32, i32) {
    let root = document().document_element().expect("a root");
    (root.client_width(), root.client_height())
}

/// Jumps the page to `y`.
pub fn scroll_to(y: impl Into<f64>) {
    window().scroll_to_with_x_and_y(0.0, y.into());
}

/// An empty block of this height in pixels.
pub fn spacer(height: i32) -> Html {
    html! { <div style={format!("height: {height}px")} /> }
}

/// Fires a plain event, such as `beforeprint` or `online`.
pub fn dispatch(target: &EventTarget, name: &str) {
    let event = Event::new(name).expect("an event");
    target.dispatch_event(&event).expect("a dispatch");
}

/// The value of a JavaScript expression.
#[track_caller]
pub fn eval(script: &str) -> JsValue {
    match js_sys::eval(script) {
        Ok(value) => value,
        Err(error) => panic!("`{script}` threw {error:?}"),
    }
}

/// A change to the browser's globals, undone on drop.
#[must_use]
pub struct Patch {
    undo: Vec<Function>,
    /// Fired at the document after the change and after its undoing.
    event: Option<&'static str>,
}

impl Patch {
    /// Sets a property, such as `navigator.userAgent`, to the value of a JavaScript expression.
    pub fn set(path: &str, expression: &str) -> Self {
        crate::spy::install();
        Self {
            undo: vec![patch(path, &eval(&format!("({expression})")))],
            event: None,
        }
    }

    /// Removes a property, such as `IntersectionObserver`.
    pub fn remove(path: &str) -> Self {
        Self::set(path, "undefined")
    }

    /// Makes the document say that its tab is hidden. Frames go on.
    pub fn hide_tab() -> Self {
        let undo = vec![
            patch("document.hidden", &true.into()),
            patch("document.visibilityState", &"hidden".into()),
        ];
        let event = Some("visibilitychange");
        let hidden = Self { undo, event };
        hidden.announce();
        hidden
    }

    /// Makes Yew pause wherever it may, as on a busy machine, and for long enough to paint.
    /// Yew times its 16 ms slices by `Date.now`, and resumes from a timer.
    pub fn pause_yew() -> Self {
        crate::spy::install();
        let clock = eval("((now, extra) => () => now() + (extra += 17))(Date.now, 0)");
        let timer = eval("((set) => (run, delay) => set(run, delay || 40))(setTimeout)");
        Self {
            undo: vec![patch("Date.now", &clock), patch("setTimeout", &timer)],
            event: None,
        }
    }

    fn announce(&self) {
        if let Some(name) = self.event {
            eval(&format!(
                "document.dispatchEvent(new Event('{name}', {{ bubbles: true }}))"
            ));
        }
    }
}

impl Drop for Patch {
    fn drop(&mut self) {
        for undo in &self.undo {
            undo.call0(&JsValue::NULL).expect("an undo");
        }
        self.announce();
    }
}
