//! Scripts, queries and waits.
//!
//! Every script may use `await`, `$(selector)` for the first match, `$$(selector)` for an array of
//! all, and `frame()`, a promise of the next frame.

use fantoccini::Locator;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::Page;
use crate::wait::poll;

const PRELUDE: &str = "
    const $ = (selector) => document.querySelector(selector);
    const $$ = (selector) => [...document.querySelectorAll(selector)];
    const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));";

impl Page {
    pub(crate) fn attempt(&self, body: &str, arguments: &[Value]) -> Result<Value, String> {
        let script = format!("{PRELUDE} return (async () => {{ {body}\n }})();");
        let call = self.browser.client.execute(&script, arguments.to_vec());
        self.browser.driver.call(call)
    }

    /// Runs the body of a function, and gives what it returns.
    #[track_caller]
    pub fn run(&self, body: &str) -> Value {
        self.run_with(body, &[])
    }

    /// Runs the body of a function that reads `arguments`.
    #[track_caller]
    pub fn run_with(&self, body: &str, arguments: &[Value]) -> Value {
        match self.attempt(body, arguments) {
            Ok(value) => value,
            Err(error) => panic!("`{body:.300}` failed: {error}"),
        }
    }

    /// The value of an expression.
    #[track_caller]
    pub fn eval(&self, expression: &str) -> Value {
        self.run(&format!("return ({expression});"))
    }

    /// The value of an expression, as a Rust type.
    #[track_caller]
    pub fn get<T: DeserializeOwned>(&self, expression: &str) -> T {
        let value = self.eval(expression);
        match T::deserialize(&value) {
            Ok(value) => value,
            Err(error) => panic!("`{expression}` gave {value}: {error}"),
        }
    }

    /// How many elements match.
    #[track_caller]
    pub fn count(&self, selector: &str) -> usize {
        self.get(&format!("$$({}).length", json!(selector)))
    }

    /// The text of the first match, once there is one.
    #[track_caller]
    pub fn text(&self, selector: &str) -> String {
        self.wait_present(selector);
        self.get(&format!("$({}).textContent", json!(selector)))
    }

    /// An attribute of the first match, once there is one.
    #[track_caller]
    pub fn attr(&self, selector: &str, name: &str) -> Option<String> {
        self.wait_present(selector);
        let (selector, name) = (json!(selector), json!(name));
        self.get(&format!("$({selector}).getAttribute({name})"))
    }

    /// The role and the name that a screen reader is given for the first match, once there is one.
    #[track_caller]
    pub fn role_and_name(&self, selector: &str) -> (String, String) {
        self.wait_present(selector);
        let element = self
            .done(self.browser.client.find(Locator::Css(selector)))
            .element_id();
        let read = |what| {
            let answer = self
                .browser
                .get(format!("element/{element}/computed{what}"));
            serde_json::from_value(answer.expect("an answer")).expect("text")
        };
        (read("role"), read("label"))
    }

    /// Waits until an expression is truthy. Throwing counts as "not yet".
    #[track_caller]
    pub fn wait_for(&self, expression: &str) {
        self.wait_eq(&format!("Boolean(await ({expression}))"), true);
    }

    /// Waits until an expression equals `expected`. Throwing counts as "not yet".
    #[track_caller]
    pub fn wait_eq(&self, expression: &str, expected: impl Serialize) {
        let expected = json!(expected);
        let same_number = |seen: &Value| seen.is_number() && seen.as_f64() == expected.as_f64();
        self.wait_value(expression, &format!("be {expected}"), |seen| {
            *seen == expected || same_number(seen)
        });
    }

    /// Waits until something matches.
    #[track_caller]
    pub fn wait_present(&self, selector: &str) {
        self.wait_for(&format!("$({})", json!(selector)));
    }

    /// Waits until exactly `count` elements match.
    #[track_caller]
    pub fn wait_count(&self, selector: &str, count: usize) {
        self.wait_eq(&format!("$$({}).length", json!(selector)), count);
    }

    /// Waits until the text of the first match contains `part`.
    #[track_caller]
    pub fn wait_text(&self, selector: &str, part: &str) {
        let text = format!("$({}).textContent", json!(selector));
        self.wait_value(&text, &format!("contain {part:?}"), |seen| {
            seen.as_str().is_some_and(|text| text.contains(part))
        });
    }

    /// Waits for `count` frames, each with its observers' reports.
    #[track_caller]
    pub fn frames(&self, count: usize) {
        self.run(&format!("for (let n = 0; n < {count}; n++) await frame();"));
    }

    #[track_caller]
    fn wait_value(&self, expression: &str, goal: &str, accept: impl Fn(&Value) -> bool) {
        let body = format!("return ({expression});");
        poll(|| {
            let seen = match self.attempt(&body, &[]) {
                Ok(value) if accept(&value) => return Ok(()),
                Ok(value) => value.to_string(),
                Err(error) => error,
            };
            Err(format!(
                "`{expression}` to {goal:.600}; last saw {seen:.600}"
            ))
        });
    }
}
