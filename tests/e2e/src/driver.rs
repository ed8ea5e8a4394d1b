//! A WebDriver server for one browser alone, so that a browser that hangs holds up no other.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::sync::Mutex;
use std::thread;
use std::time::Duration;

use faults::runtime;

use crate::root;
use crate::wait::patience;

/// Tells what the runner has set up, and lasts until its input closes. So the driver also ends
/// when this process does, however that happens.
const LEASE: &str = r#"printf '%s\n' "$WEBDRIVER" "${DISPLAY:-}" "${XSETTINGS_FILE:-}" "${XSETTINGS_PID:-}"; exec cat"#;

/// Ends with its browser on drop.
pub(crate) struct Driver {
    runner: Mutex<Child>,
    /// How long a call may take.
    pub(crate) deadline: Mutex<Duration>,
    pub(crate) url: String,
    /// The X display of WebKit's windows.
    pub(crate) display: String,
    /// The file of WebKit's settings daemon.
    pub(crate) settings_file: String,
    /// The process of that daemon.
    pub(crate) settings_pid: String,
}

impl Driver {
    pub(crate) fn start() -> Self {
        let mut runner = Command::new(root().join("scripts/lib/driver-runner"))
            .args(["sh", "-c", LEASE])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .expect("the driver's runner");
        let mut lines = BufReader::new(runner.stdout.take().expect("a pipe")).lines();
        let mut line = || lines.next().and_then(Result::ok).expect("a driver");
        Self {
            runner: Mutex::new(runner),
            // A call may have to start a browser, or run a long script.
            deadline: Mutex::new(patience() + Duration::from_secs(60)),
            url: line(),
            display: line(),
            settings_file: line(),
            settings_pid: line(),
        }
    }

    /// Waits for a call. One that hangs ends the driver and fails the test.
    #[track_caller]
    pub(crate) fn call<T, E: ToString>(
        &self,
        call: impl Future<Output = Result<T, E>>,
    ) -> Result<T, String> {
        let deadline = *self.deadline.lock().unwrap();
        match runtime().block_on(async { tokio::time::timeout(deadline, call).await }) {
            Ok(answer) => answer.map_err(|error| error.to_string()),
            Err(_) => {
                self.end();
                let why = format!("the browser did not answer within {deadline:?}");
                assert!(thread::panicking(), "{why}");
                Err(why)
            }
        }
    }

    /// Like [`call`](Self::call), for one that must succeed.
    #[track_caller]
    pub(crate) fn done<T, E: ToString>(&self, call: impl Future<Output = Result<T, E>>) -> T {
        match self.call(call) {
            Ok(value) => value,
            Err(error) => panic!("WebDriver: {error}"),
        }
    }

    fn end(&self) {
        // Waiting closes the runner's input first.
        self.runner.lock().unwrap().wait().ok();
    }
}

impl Drop for Driver {
    fn drop(&mut self) {
        self.end();
    }
}
