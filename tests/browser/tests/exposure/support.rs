//! What the exposure tests share.

use browser_tests::prelude::*;

pub const BOX: &str = "width: 100px; height: 100px";
pub const NOTHING: [&str; 0] = [];

pub fn ms(millis: u64) -> Duration {
    Duration::from_millis(millis)
}

/// Enough frames for a change to be noticed, measured afresh and reported.
pub async fn settle() {
    frames(5).await;
}

/// A record of exposures as `+key` and leaves as `-key`.
#[derive(Clone, Default, PartialEq)]
pub struct Heard {
    lines: Calls<String>,
    pub events: Calls<ExposureEvent>,
}

impl Heard {
    /// `options`, with new callbacks that write here.
    pub fn by(&self, options: ExposureOptions) -> ExposureOptions {
        options.on_expose(self.note('+')).on_leave(self.note('-'))
    }

    pub fn options(&self) -> ExposureOptions {
        self.by(ExposureOptions::new())
    }

    pub fn note(&self, sign: char) -> Callback<ExposureEvent> {
        let (lines, events) = (self.lines.clone(), self.events.clone());
        Callback::from(move |event: ExposureEvent| {
            lines.push(format!(
                "{sign}{}",
                event.key.as_deref().unwrap_or_default()
            ));
            events.push(event);
        })
    }

    /// Waits for exactly these lines, in any order between items, and for no more. Then forgets them.
    #[track_caller]
    pub fn expect<const N: usize>(&self, mut lines: [&'static str; N]) -> impl Future<Output = ()> {
        let caller = std::panic::Location::caller();
        lines.sort_by_key(|line| &line[1..]);
        let read = || {
            let mut all = self.lines.all();
            all.sort_by(|a, b| a[1..].cmp(&b[1..]));
            all
        };
        let arrived = until_eq(read, lines);
        async move {
            arrived.await;
            settle().await;
            assert_eq!(read(), lines, "{caller}");
            self.lines.take();
        }
    }

    pub fn last_seen_for(&self) -> Duration {
        self.events.last().expect("an event").seen_for
    }
}

/// `content` at the top of a page that is long enough to scroll it away.
pub fn page(content: Html) -> Html {
    html! { <><div>{ content }</div>{ spacer(9000) }</> }
}

/// A 100px square with the id `slot`.
pub fn slot(options: ExposureOptions) -> Html {
    html! { <Exposure id="slot" style={BOX} {options} /> }
}

/// Scrolls until this many pixels of a square at the top of the page are in view.
pub async fn show(pixels: i32) {
    scroll_to(100 - pixels);
    settle().await;
}

pub async fn scroll_away() {
    scroll_to(5000);
    settle().await;
}

pub fn restyle(stage: &Stage, selector: &str, property: &str, value: &str) {
    let style = stage.get(selector).style();
    style.set_property(property, value).unwrap();
}

#[derive(PartialEq, Properties)]
pub struct GrabProps {
    pub calls: Calls<UseExposureScopeHandle>,
}

/// Hands out the scope handle of its place in the tree.
#[component]
pub fn Grab(props: &GrabProps) -> Html {
    props.calls.push(use_exposure_scope());
    html! { <span /> }
}
