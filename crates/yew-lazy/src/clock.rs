//! Time as the crate sees it. Every timer comes from here, so that `testing` can stand in for it.

use std::time::Duration;

use gloo_timers::callback::Timeout;

/// The browser's window: `None` on a server or in a worker.
pub(crate) fn window() -> Option<web_sys::Window> {
    cfg!(all(target_arch = "wasm32", target_os = "unknown"))
        .then(web_sys::window)
        .flatten()
}

/// Milliseconds on the page's steady clock.
pub(crate) fn now() -> f64 {
    window()
        .and_then(|window| window.performance())
        .map_or(0.0, |performance| performance.now())
}

/// A pending call, cancelled on drop.
#[must_use]
pub(crate) struct Timer {
    _timeout: Timeout,
}

impl Timer {
    pub(crate) fn after(delay: Duration, call: impl FnOnce() + 'static) -> Self {
        // Browsers run a timer at once when its delay overflows an `i32`.
        let millis = delay.as_micros().div_ceil(1000).min(i32::MAX as u128) as u32;
        Self {
            _timeout: Timeout::new(millis, call),
        }
    }
}
