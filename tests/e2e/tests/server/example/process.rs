//! Runs the example's own server.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

use e2e::{Site, built, proxy};

pub struct Server {
    child: Child,
    origin: String,
}

impl Server {
    pub fn start() -> Self {
        let dist = built(&format!("example-{}", crate::PROFILE));
        let mut child = Command::new(dist.with_extension("server"))
            .arg(&dist)
            .arg("0")
            .stdout(Stdio::piped())
            .spawn()
            .expect("the server that scripts/test built");
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
        let greeting = lines.next().expect("a greeting").unwrap();
        let origin = greeting.rsplit(' ').next().unwrap().to_owned();
        Self { child, origin }
    }

    /// The example with nothing cached, so that the log shows any second request.
    pub fn site(&self) -> Site {
        let site = proxy(&self.origin);
        site.header("cache-control", "no-store");
        site
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}
