//! Waiting for conditions.

use std::fmt::Debug;
use std::time::{Duration, Instant};
use std::{env, thread};

/// Waits until `condition` holds.
#[track_caller]
pub fn until(what: &str, mut condition: impl FnMut() -> bool) {
    poll(|| condition().then_some(()).ok_or_else(|| what.to_owned()));
}

/// Waits until `read` gives `expected`. A time-out shows the last value read.
#[track_caller]
pub fn until_eq<T: PartialEq<U> + Debug, U: Debug>(mut read: impl FnMut() -> T, expected: U) {
    poll(|| match read() {
        value if value == expected => Ok(()),
        value => Err(format!("{expected:?}; last saw {value:?}")),
    });
}

/// The `PATIENCE` of `scripts/test`.
pub(crate) fn patience() -> Duration {
    let seconds = env::var("PATIENCE").map_or(60, |text| text.parse().expect("whole seconds"));
    Duration::from_secs(seconds)
}

/// Repeats `attempt` until it succeeds, for at most the [`patience`].
#[track_caller]
pub(crate) fn poll<T>(mut attempt: impl FnMut() -> Result<T, String>) -> T {
    let deadline = Instant::now() + patience();
    loop {
        let late = Instant::now() > deadline;
        match attempt() {
            Ok(value) => return value,
            Err(what) if late => panic!("timed out waiting for {what}"),
            Err(_) => thread::sleep(Duration::from_millis(40)),
        }
    }
}
