//! Clicks, keys, drags and scrolling.

use serde_json::{Value, json};

use super::Page;
use crate::wait::poll;

const AIM: &str = include_str!("aim.js");
const MISSED: &str = "window.aim?.guard.abort(); return window.aim?.missed ?? false;";

impl Page {
    /// Clicks the first match with the mouse, once it is enabled, still and uncovered. Scrolls to
    /// it if need be.
    #[track_caller]
    pub fn click(&self, selector: &str) {
        self.click_on(selector, None);
    }

    /// Like [`click`](Self::click), on the first match whose text contains `text`.
    #[track_caller]
    pub fn click_text(&self, selector: &str, text: &str) {
        self.click_on(selector, Some(text));
    }

    #[track_caller]
    fn click_on(&self, selector: &str, text: Option<&str>) {
        poll(|| {
            let (x, y) = self.aim(selector, text, true)?;
            self.pointer("mouse", vec![move_to(x, y), down(), up()]);
            // A script fails if the click is taking the tab to another document.
            match self.attempt(MISSED, &[]) {
                Ok(Value::Bool(true)) => Err(format!("`{selector}` to stay under the pointer")),
                _ => Ok(()),
            }
        });
    }

    /// Moves the mouse over the first match, once it is still and uncovered.
    #[track_caller]
    pub fn hover(&self, selector: &str) {
        let (x, y) = poll(|| self.aim(selector, None, false));
        self.move_mouse(x, y);
    }

    /// Moves the mouse to a point of the viewport.
    #[track_caller]
    pub fn move_mouse(&self, x: i32, y: i32) {
        self.pointer("mouse", vec![move_to(x, y)]);
    }

    /// Drags with the mouse from the middle of the first match. The end must be in the viewport.
    #[track_caller]
    pub fn drag(&self, selector: &str, right: i32, down: i32) {
        self.stroke("mouse", selector, (right, down));
    }

    /// Like [`drag`](Self::drag), with a finger. WebKit's driver uses the mouse for it.
    #[track_caller]
    pub fn swipe(&self, selector: &str, right: i32, down: i32) {
        self.stroke("touch", selector, (right, down));
    }

    #[track_caller]
    fn stroke(&self, kind: &str, selector: &str, by: (i32, i32)) {
        const STEPS: i32 = 8;
        let (x, y) = poll(|| self.aim(selector, None, false));
        let mut actions = vec![move_to(x, y), down()];
        let step = |n| move_to(x + by.0 * n / STEPS, y + by.1 * n / STEPS);
        actions.extend((1..=STEPS).map(step));
        actions.push(up());
        self.pointer(kind, actions);
    }

    /// Presses and releases a key: a `char` or a [`Key`](crate::Key).
    #[track_caller]
    pub fn press(&self, key: impl Into<char>) {
        self.chord(&[key.into()]);
    }

    /// Presses keys in order, then releases them: `&[Key::Shift.into(), Key::Tab.into()]`.
    #[track_caller]
    pub fn chord(&self, keys: &[char]) {
        let action = |kind, key| json!({ "type": kind, "value": key });
        let downs = keys.iter().map(|key| action("keyDown", key));
        let ups = keys.iter().rev().map(|key| action("keyUp", key));
        let actions: Vec<_> = downs.chain(ups).collect();
        let source = json!({ "type": "key", "id": "keyboard", "actions": actions });
        self.post("actions", json!({ "actions": [source] }));
    }

    /// Types into whatever has the focus.
    #[track_caller]
    pub fn type_text(&self, text: &str) {
        text.chars().for_each(|key| self.press(key));
        // Firefox scrolls to the caret in the next frame, which would undo a scroll made before it.
        self.frames(2);
    }

    /// Gives the focus to the first match, once it will take it.
    #[track_caller]
    pub fn focus(&self, selector: &str) {
        let target = format!("$({})", json!(selector));
        self.wait_for(&format!(
            "({target}.focus(), document.activeElement === {target})"
        ));
    }

    /// Sets the value of an input, a range or a select, and fires `input` and `change`.
    #[track_caller]
    pub fn set_value(&self, selector: &str, value: &str) {
        self.wait_present(selector);
        let body = "
            const [selector, value] = arguments, control = $(selector);
            control.value = value;
            if (control.value !== value) throw new Error(`it does not take ${value}`);
            for (const type of ['input', 'change']) {
                control.dispatchEvent(new Event(type, { bubbles: true }));
            }";
        self.run_with(body, &[json!(selector), json!(value)]);
    }

    /// Jumps the page to `y`, and waits a frame.
    #[track_caller]
    pub fn scroll_to(&self, y: impl Into<f64>) {
        let body = "scrollTo({ top: arguments[0], behavior: 'instant' }); await frame();";
        self.run_with(body, &[json!(y.into())]);
    }

    /// Jumps so that the first match is in the middle of the viewport, and waits a frame.
    #[track_caller]
    pub fn scroll_into_view(&self, selector: &str) {
        self.wait_present(selector);
        let body = "
            const how = { block: 'center', inline: 'center', behavior: 'instant' };
            $(arguments[0]).scrollIntoView(how);
            await frame();";
        self.run_with(body, &[json!(selector)]);
    }

    fn aim(&self, selector: &str, text: Option<&str>, guard: bool) -> Result<(i32, i32), String> {
        let point = self.attempt(AIM, &[json!(selector), json!(text), json!(guard)]);
        let text = text.unwrap_or_default();
        let point = point.map_err(|why| format!("a way to `{selector}` {text}: {why}"))?;
        Ok(serde_json::from_value(point).expect("a point"))
    }

    #[track_caller]
    fn pointer(&self, kind: &str, actions: Vec<Value>) {
        let source = json!({
            "type": "pointer", "id": kind, "parameters": { "pointerType": kind }, "actions": actions,
        });
        self.post("actions", json!({ "actions": [source] }));
    }
}

fn move_to(x: i32, y: i32) -> Value {
    json!({ "type": "pointerMove", "x": x, "y": y, "origin": "viewport", "duration": 0 })
}

fn down() -> Value {
    json!({ "type": "pointerDown", "button": 0 })
}

fn up() -> Value {
    json!({ "type": "pointerUp", "button": 0 })
}
