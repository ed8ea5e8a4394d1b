//! A watched box that a test can place, move and question.

use browser_tests::prelude::*;
use web_sys::HtmlElement;
use yew_lazy::Error;

/// What one watched element has rendered and heard.
#[derive(Clone, Default, PartialEq)]
pub struct Probe {
    /// The hook's handle, once for each render.
    pub renders: Calls<UseInViewHandle>,
    /// "enter" and "leave".
    pub events: Calls<&'static str>,
    pub reports: Calls<Visibility>,
    pub errors: Calls<Error>,
}

#[derive(Properties, PartialEq)]
struct Props {
    renders: Calls<UseInViewHandle>,
    options: InViewOptions,
    markup: Callback<NodeRef, Html>,
}

#[component]
fn Watched(props: &Props) -> Html {
    let view = use_in_view_with_options(props.options.clone());
    // As a real component would, it depends on this.
    view.in_view();
    props.renders.push(view.clone());
    props.markup.emit(view.node_ref())
}

impl Probe {
    /// `options` with callbacks that report here.
    pub fn listen(&self, options: InViewOptions) -> InViewOptions {
        options
            .on_enter(self.events.map(|_| "enter"))
            .on_leave(self.events.map(|_| "leave"))
            .on_report(self.reports.callback())
            .on_error(self.errors.callback())
    }

    /// A component that watches whatever `markup` puts its ref on.
    pub fn with(&self, options: InViewOptions, markup: impl Fn(NodeRef) -> Html + 'static) -> Html {
        html! { <Watched renders={self.renders.clone()} options={self.listen(options)} {markup} /> }
    }

    /// A watched 100px square in the flow.
    pub fn square(&self, options: InViewOptions) -> Html {
        self.with(options, |node| html! { <div class="probe" ref={node} style="width: 100px; height: 100px; flex: none" /> })
    }

    /// Mounts a square with its top at `y`, on a page that is 9000px longer.
    pub async fn mount(y: i32, options: InViewOptions) -> (Self, Stage) {
        let probe = Self::default();
        let stage = Stage::mount(page(y, probe.square(options))).await;
        (probe, stage)
    }

    pub fn view(&self) -> UseInViewHandle {
        self.renders.last().expect("a render")
    }

    pub fn element(&self) -> HtmlElement {
        self.view().node_ref().cast().expect("an element")
    }

    pub fn last(&self) -> Visibility {
        self.reports.last().unwrap_or_default()
    }

    /// Waits for a report of `state`. Unlike asking the handle, it causes no further renders.
    #[track_caller]
    pub fn until(&self, state: ViewState) -> impl Future<Output = ()> {
        until_eq(|| self.last().state(), state)
    }

    /// Waits for a report of this many hundredths.
    #[track_caller]
    pub fn until_percent(&self, percent: i32) -> impl Future<Output = ()> {
        until_eq(|| (self.last().ratio() * 100.0).round() as i32, percent)
    }

    /// Waits until it is in view, and checks that nothing else was reported first.
    pub async fn until_straight_in(&self) {
        self.until(ViewState::In).await;
        assert!(self.reports.all().iter().all(Visibility::in_view));
    }
}

/// `content` at `y`, on a page that is 9000px longer.
pub fn page(y: i32, content: Html) -> Html {
    html! { <>{ spacer(y) }{ content }{ spacer(9000) }</> }
}

/// Scrolls so that the bottom of the viewport is at `y` on the page.
pub fn scroll_bottom_to(y: i32) {
    scroll_to(y - viewport().1);
}

pub fn options() -> InViewOptions {
    InViewOptions::new()
}

/// The observer and the scroll detector must agree.
pub fn detectors() -> [InViewOptions; 2] {
    [options(), options().detector(ScrollDetector::new())]
}

pub fn gap(length: i32) -> Html {
    html! { <div style={format!("flex: 0 0 {length}px")} /> }
}

pub fn millis(count: u64) -> Duration {
    Duration::from_millis(count)
}

pub fn set_style(element: &HtmlElement, property: &str, value: &str) {
    element.style().set_property(property, value).unwrap();
}
