//! The private hooks under every loading hook and component.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use web_sys::Element;
use yew::prelude::*;

use super::use_load_effect::{Timing, use_load_effect};
use super::use_scope::use_scope;
use crate::clock::window;
use crate::error::warn;
use crate::load::crawler::{is_crawler, user_agent};
use crate::load::driver::Attach;
use crate::load::hub::{Hub, StageHold};
use crate::load::item::{Item, Mounted};
use crate::load::settings::Settings;
use crate::load::{LoadOptions, LoadState, page};

/// What a `LazyProvider` hands down.
#[derive(Clone)]
pub(crate) struct LoadContext {
    pub defaults: Rc<LoadOptions>,
    pub hub: Rc<Hub>,
    pub crawler: bool,
    pub blank: Option<AttrValue>,
}

impl PartialEq for LoadContext {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.hub, &other.hub)
            && (self.crawler, &self.blank, &self.defaults)
                == (other.crawler, &other.blank, &other.defaults)
    }
}

#[hook]
pub(crate) fn use_load_context() -> LoadContext {
    thread_local! {
        static PAGE: LoadContext = LoadContext {
            defaults: Rc::default(),
            hub: page::hub(),
            crawler: is_crawler(&user_agent()),
            blank: None,
        };
    }
    use_context::<LoadContext>().unwrap_or_else(|| PAGE.with(Clone::clone))
}

/// `options` with the provider's defaults. Add the component's own problems, then call [`use_load`].
#[hook]
pub(crate) fn use_settings(options: LoadOptions) -> Settings {
    let context = use_load_context();
    Settings {
        options: options.inherit(&context.defaults),
        scope: use_scope(),
        hub: context.hub,
        crawler: context.crawler,
        blank: context.blank,
        problems: Vec::new(),
        stand_in: None,
        on_state: None,
        on_view: None,
    }
}

/// The load's state, as something to render from. It is `None` on a server and in the first render, so that both
/// agree for hydration. Unless `wanted`, it stays `None` and a load costs no render.
#[hook]
pub(crate) fn use_load_state(settings: &mut Settings, wanted: bool) -> Option<LoadState> {
    let state = use_state_eq(|| None);
    if wanted {
        let state = state.setter();
        settings.on_state = Some(Callback::from(move |new| state.set(Some(new))));
    }
    state.filter(|_| wanted)
}

/// Reaches a component's item from callbacks and effects.
#[derive(Clone, Default)]
pub(crate) struct LoadRef(Rc<RefCell<Weak<Item>>>);

impl LoadRef {
    /// `None` until the effect of the first render has run, and after unmounting.
    pub(crate) fn item(&self) -> Option<Rc<Item>> {
        self.0.borrow().upgrade()
    }
}

struct Load<D> {
    mounted: RefCell<Option<(Mounted, Rc<D>)>>,
    /// Holds the stage from the first render on. Yew may pause between effects, and a higher stage whose effect
    /// came first would start in that pause.
    reservation: RefCell<Option<StageHold>>,
}

/// Runs the pipeline on the element behind `node`, with a driver of kind `D`, and follows both from render to render.
#[hook]
pub(crate) fn use_load<D>(node: &NodeRef, settings: Settings, content: D::Content) -> LoadRef
where
    D: Attach,
{
    let load = use_ref(|| {
        let stage = settings.options.stage.filter(|_| window().is_some());
        Load::<D> {
            mounted: RefCell::new(None),
            reservation: RefCell::new(stage.map(|stage| settings.hub.hold(stage))),
        }
    });
    let rendered = node.clone();
    let timing = if D::awaits_children(&content) {
        Timing::AfterChildren
    } else {
        Timing::early(settings.has_priority())
    };
    use_load_effect(node, timing, move |reference: LoadRef| {
        let element = rendered.cast::<Element>();
        let old = load.mounted.take();
        let mounted = match old.filter(|(item, _)| Some(item.element()) == element.as_ref()) {
            Some((item, driver)) => {
                item.update(settings, driver.update(content));
                Some((item, driver))
            }
            None => element.and_then(|element| mount(element, settings, content)),
        };
        let item = mounted.as_ref().map(|(item, _)| Rc::downgrade(item));
        reference.0.replace(item.unwrap_or_default());
        load.mounted.replace(mounted);
        load.reservation.take();
    })
}

fn mount<D: Attach>(
    element: Element,
    settings: Settings,
    content: D::Content,
) -> Option<(Mounted, Rc<D>)> {
    match D::attach(&element, content) {
        Ok(driver) => Some((Item::mount(element, driver.clone(), settings), driver)),
        Err(error) => {
            warn(error.message());
            if let Some(on_error) = settings.options.on_error {
                on_error.emit(error);
            }
            None
        }
    }
}
