//! URLs that tell the server how to answer them.

use std::fmt;
use std::time::Duration;

/// A URL in the making. Unless told otherwise it is a 400 x 300 opaque PNG, sent at once, with
/// `Cache-Control: no-store` and no CORS headers.
///
/// The instructions are in the path, so a test may append any query. The log knows the asset by
/// its name alone.
#[derive(Clone, Debug)]
#[must_use]
pub struct Asset {
    base: String,
    name: String,
    options: Vec<(&'static str, String)>,
}

impl Asset {
    /// `origin` may be empty, for a URL on the page's own origin. `name` goes into the URL as it
    /// is, and is logged percent-decoded.
    pub fn new(origin: &str, namespace: &str, name: &str) -> Self {
        Self {
            base: format!("{origin}/asset/{namespace}"),
            name: name.to_owned(),
            options: vec![("kind", "png".to_owned())],
        }
    }

    fn with(mut self, key: &'static str, value: impl ToString) -> Self {
        self.options.retain(|(known, _)| *known != key);
        self.options.push((key, value.to_string()));
        self
    }

    /// The picture's natural size.
    pub fn size(self, width: u32, height: u32) -> Self {
        self.with("width", width).with("height", height)
    }

    /// The picture's one colour, as `0xRRGGBB`.
    pub fn color(self, rgb: u32) -> Self {
        self.with("color", rgb)
    }

    /// A wholly transparent PNG.
    pub fn transparent(self) -> Self {
        self.with("kind", "transparent")
    }

    /// An SVG that has a `viewBox` and no size.
    pub fn svg(self) -> Self {
        self.with("kind", "svg")
    }

    /// A 200 response that is no picture and no clip.
    pub fn garbage(self) -> Self {
        self.with("kind", "garbage")
    }

    /// An HTML page with a button, for a frame.
    pub fn page(self) -> Self {
        self.with("kind", "page")
    }

    /// A silent WebM clip of four seconds, 160 x 90.
    pub fn webm(self) -> Self {
        self.with("kind", "webm")
    }

    /// A silent H.264 clip of four seconds, 160 x 90.
    pub fn mp4(self) -> Self {
        self.with("kind", "mp4")
    }

    /// Waits before answering.
    pub fn delay(self, delay: Duration) -> Self {
        self.with("delay", delay.as_millis())
    }

    /// Sends nothing until the name is released.
    pub fn hold(self) -> Self {
        self.with("hold", true)
    }

    /// Holds the first `count` requests until the name is released, and answers later ones.
    pub fn hold_first(self, count: usize) -> Self {
        self.with("holds", count)
    }

    /// Sends the headers and half the body, and the rest once the name is released.
    pub fn stall(self) -> Self {
        self.with("stall", true)
    }

    /// Spreads the body over `time`.
    pub fn trickle(self, time: Duration) -> Self {
        self.with("trickle", time.as_millis())
    }

    /// Always answers with this status and no content.
    pub fn status(self, status: u16) -> Self {
        self.with("status", status)
    }

    /// Answers the first `count` requests for the name with 503.
    pub fn fail_first(self, count: usize) -> Self {
        self.with("failures", count)
    }

    /// Answers with 503 until the name is released.
    pub fn fail_until_released(self) -> Self {
        self.with("down", true)
    }

    /// Lets the browser keep the response for an hour.
    pub fn cacheable(self) -> Self {
        self.with("cacheable", true)
    }

    /// Allows the requesting origin, with credentials and any header. Preflights are not logged.
    pub fn cors(self) -> Self {
        self.with("cors", true)
    }

    /// Answers with 401 unless `Authorization` is `Bearer <token>`. The token is letters and
    /// digits. Implies [`cors`](Self::cors).
    pub fn auth(self, token: &str) -> Self {
        self.cors().with("auth", token)
    }

    /// The finished URL. Apart from the name it holds nothing that needs quoting.
    pub fn url(&self) -> String {
        let options: Vec<_> = self
            .options
            .iter()
            .map(|(key, value)| format!("{key}-{value}"))
            .collect();
        format!("{}/{}/{}", self.base, options.join("_"), self.name)
    }
}

impl fmt::Display for Asset {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.url())
    }
}
