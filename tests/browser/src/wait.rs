//! Waiting for conditions.

use std::fmt::Debug;
use std::panic::Location;
use std::time::Duration;

use wasm_bindgen_futures::JsFuture;

use crate::page::{next_frame, now, pause, setting};
use crate::spy;

thread_local! {
    static PATIENCE: f64 = 1000.0 * f64::from(setting("PATIENCE"));
}

/// Waits for `count` frames, each with its observers' reports.
pub async fn frames(count: usize) {
    for _ in 0..count {
        JsFuture::from(next_frame()).await.expect("a frame");
    }
}

/// Waits for at least `time` on the real clock. Only for letting a known delay pass.
pub async fn sleep(time: Duration) {
    let timer = pause(time.as_secs_f64() * 1000.0);
    JsFuture::from(timer).await.expect("a timer");
}

/// Waits until `condition` holds. It is tried at once, and then after every frame.
#[track_caller]
pub fn until(what: &str, mut condition: impl FnMut() -> bool) -> impl Future<Output = ()> {
    until_some(what, move || condition().then_some(()))
}

/// Waits until `find` gives a value, and returns it.
#[track_caller]
pub fn until_some<T>(what: &str, mut find: impl FnMut() -> Option<T>) -> impl Future<Output = T> {
    poll(move || find().ok_or_else(|| what.to_owned()))
}

/// Waits until `read` gives `expected`. A time-out shows the last value read.
#[track_caller]
pub fn until_eq<T, U>(mut read: impl FnMut() -> T, expected: U) -> impl Future<Output = ()>
where
    T: PartialEq<U> + Debug,
    U: Debug,
{
    poll(move || match read() {
        value if value == expected => Ok(()),
        value => Err(format!("{expected:?}; last saw {value:?}")),
    })
}

#[track_caller]
fn poll<T>(mut attempt: impl FnMut() -> Result<T, String>) -> impl Future<Output = T> {
    let caller = Location::caller();
    async move {
        let deadline = now() + PATIENCE.with(|patience| *patience);
        loop {
            let late = now() > deadline;
            match attempt() {
                Ok(value) => return value,
                Err(what) if late => panic!(
                    "{caller}: timed out waiting for {what}\nuncaught errors: {:?}",
                    spy::uncaught()
                ),
                Err(_) => frames(1).await,
            }
        }
    }
}
