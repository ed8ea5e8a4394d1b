//! A Yew app for the length of one test.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Once;

use futures::channel::oneshot;
use wasm_bindgen::JsCast;
use web_sys::{DomRect, HtmlElement};
use yew::prelude::*;
use yew::{AppHandle, LocalServerRenderer, Renderer};

use crate::page::{document, scroll_to, window};
use crate::{frames, spy, until_eq};

#[derive(Properties, PartialEq)]
struct RootProps {
    html: Html,
    on_commit: Callback<()>,
}

#[component]
fn Root(props: &RootProps) -> Html {
    let on_commit = props.on_commit.clone();
    use_effect(move || on_commit.emit(()));
    props.html.clone()
}

/// Props for `html`, and a future that ends when they are in the DOM and effects have run.
fn props(html: Html) -> (RootProps, oneshot::Receiver<()>) {
    let (sender, committed) = oneshot::channel();
    let sender = Cell::new(Some(sender));
    let on_commit = Callback::from(move |()| drop(sender.take()));
    (RootProps { html, on_commit }, committed)
}

struct Mounted {
    host: HtmlElement,
    app: RefCell<Option<AppHandle<Root>>>,
}

impl Mounted {
    fn destroy(&self) {
        if let Some(app) = self.app.take() {
            app.destroy();
        }
    }
}

thread_local! {
    /// A panic runs no destructor in wasm, so the hook clears these for the next test.
    static STAGES: RefCell<Vec<Rc<Mounted>>> = const { RefCell::new(Vec::new()) };
    static ABANDONED: RefCell<Vec<Rc<Mounted>>> = const { RefCell::new(Vec::new()) };
}

fn prepare_page() {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| {
        spy::install();
        let report = std::panic::take_hook();
        yew::set_custom_panic_hook(Box::new(move |panic| {
            ABANDONED.with_borrow_mut(|abandoned| abandoned.extend(STAGES.take()));
            report(panic);
        }));
        let body = document().body().expect("a body");
        body.set_attribute("style", "margin: 0").expect("a style");
    });
    for stage in ABANDONED.take() {
        stage.destroy();
        stage.host.remove();
    }
    if STAGES.with_borrow(Vec::is_empty) {
        spy::forget_texts();
        scroll_to(0);
    }
}

/// A block at the very top of the page, as wide as the viewport, that holds a Yew app. It is no
/// scroller: the page scrolls.
///
/// Dropping it unmounts the app, and fails the test if anything threw or panicked meanwhile.
#[must_use]
pub struct Stage(Rc<Mounted>);

impl Stage {
    /// A stage with nothing on it.
    pub fn empty() -> Self {
        prepare_page();
        let host = document().create_element("div").expect("an element");
        host.set_attribute("data-stage", "").expect("an attribute");
        let body = document().body().expect("a body");
        body.prepend_with_node_1(&host).expect("a place");
        let mounted = Rc::new(Mounted {
            host: host.unchecked_into(),
            app: RefCell::default(),
        });
        STAGES.with_borrow_mut(|stages| stages.push(mounted.clone()));
        Self(mounted)
    }

    /// A stage whose app lives in a shadow tree: `mode` is `open` or `closed`.
    pub fn in_shadow_tree(mode: &str) -> Self {
        let stage = Self::empty();
        let attach = js_sys::Function::new_with_args(
            "stage, mode",
            "const outer = document.createElement('div');
             stage.replaceWith(outer);
             outer.attachShadow({ mode }).append(stage);
             stage.remove = () => outer.remove();",
        );
        let attached = attach.call2(&stage.host(), &stage.host(), &mode.into());
        attached.expect("a shadow root");
        stage
    }

    /// Mounts `html` and waits for its effects, but for no frame.
    pub async fn mount(html: Html) -> Self {
        let stage = Self::empty();
        stage.render(html).await;
        stage
    }

    /// Renders `html` over what is there, as a parent would, and waits for its effects.
    pub async fn render(&self, html: Html) {
        let (props, committed) = props(html);
        let app = match self.0.app.take() {
            Some(mut app) => {
                app.update(props);
                app
            }
            None => Renderer::with_root_and_props(self.host().into(), props).render(),
        };
        self.0.app.replace(Some(app));
        committed.await.ok();
    }

    /// Shows what Yew's server renderer makes of `html`, with no app behind it yet.
    pub async fn server_render(html: Html) -> Self {
        let renderer = LocalServerRenderer::<Root>::with_props(props(html).0);
        let markup = renderer.render().await;
        let stage = Self::empty();
        stage.0.host.set_inner_html(&markup);
        stage
    }

    /// Hydrates the markup of [`server_render`](Self::server_render), and waits for effects.
    pub async fn hydrate(&self, html: Html) {
        let (props, committed) = props(html);
        let app = Renderer::with_root_and_props(self.host().into(), props).hydrate();
        self.0.app.replace(Some(app));
        committed.await.ok();
    }

    /// Destroys the app and waits until it is gone. The stage can render again.
    pub async fn unmount(&self) {
        self.0.destroy();
        frames(1).await;
        until_eq(|| self.0.host.child_element_count(), 0).await;
    }

    /// The element that holds the app.
    pub fn host(&self) -> HtmlElement {
        self.0.host.clone()
    }

    /// Every match, in document order.
    pub fn all(&self, selector: &str) -> Vec<HtmlElement> {
        let list = self.0.host.query_selector_all(selector);
        let list = list.expect("a valid selector");
        let nodes = (0..list.length()).filter_map(|index| list.item(index));
        nodes.map(JsCast::unchecked_into).collect()
    }

    /// How many elements match.
    pub fn count(&self, selector: &str) -> usize {
        self.all(selector).len()
    }

    /// The first match, if there is one.
    pub fn find(&self, selector: &str) -> Option<HtmlElement> {
        let found = self.0.host.query_selector(selector);
        found.expect("a valid selector").map(JsCast::unchecked_into)
    }

    /// The first match, which must exist.
    #[track_caller]
    pub fn get(&self, selector: &str) -> HtmlElement {
        match self.find(selector) {
            Some(element) => element,
            None => panic!("no `{selector}` in {}", self.0.host.inner_html()),
        }
    }

    /// The first match, as `HtmlImageElement` for instance.
    #[track_caller]
    pub fn get_as<T: JsCast>(&self, selector: &str) -> T {
        self.get(selector).dyn_into().expect("that kind of element")
    }

    /// An attribute of the first match. `None` if either is missing.
    pub fn attr(&self, selector: &str, name: &str) -> Option<String> {
        self.find(selector)?.get_attribute(name)
    }

    /// The text of the first match. Empty if there is none.
    pub fn text(&self, selector: &str) -> String {
        let text = self.find(selector).and_then(|found| found.text_content());
        text.unwrap_or_default()
    }

    /// A computed style of the first match.
    #[track_caller]
    pub fn style(&self, selector: &str, property: &str) -> String {
        let style = window().get_computed_style(&self.get(selector));
        let style = style.ok().flatten().expect("a computed style");
        style.get_property_value(property).expect("a property")
    }

    /// The box of the first match, in the viewport.
    #[track_caller]
    pub fn rect(&self, selector: &str) -> DomRect {
        self.get(selector).get_bounding_client_rect()
    }

    /// Jumps so that the first match is at the top of the viewport, or as near as can be.
    #[track_caller]
    pub fn scroll_into_view(&self, selector: &str) {
        self.get(selector).scroll_into_view();
    }

    /// Waits until the first match has this value for the attribute.
    #[track_caller]
    pub fn until_attr(&self, selector: &str, name: &str, value: &str) -> impl Future<Output = ()> {
        until_eq(move || self.attr(selector, name), Some(value.to_owned()))
    }

    /// Waits until the first match has this text.
    #[track_caller]
    pub fn until_text(&self, selector: &str, text: &str) -> impl Future<Output = ()> {
        until_eq(move || self.text(selector), text)
    }

    /// Waits until exactly `count` elements match.
    #[track_caller]
    pub fn until_count(&self, selector: &str, count: usize) -> impl Future<Output = ()> {
        until_eq(move || self.count(selector), count)
    }
}

impl Drop for Stage {
    fn drop(&mut self) {
        STAGES.with_borrow_mut(|stages| stages.retain(|stage| !Rc::ptr_eq(stage, &self.0)));
        self.0.destroy();
        self.0.host.remove();
        let uncaught = spy::uncaught();
        assert!(uncaught.is_empty(), "uncaught errors: {uncaught:#?}");
    }
}
