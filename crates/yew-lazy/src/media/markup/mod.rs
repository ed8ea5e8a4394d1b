//! Finds marked elements in raw HTML, now and later, and gives each to the driver for its kind.

mod element;
mod names;
mod server;
mod tags;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod values;

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use js_sys::{Array, Map};
use wasm_bindgen::prelude::*;
use web_sys::{Element, MutationObserver, MutationObserverInit};

use self::element::ElementLoad;
pub use self::names::DataNames;
use self::names::KEYS;
pub(crate) use self::server::promote;
use self::values::DataValues;
use crate::error::Reported;
use crate::load::Settings;
use crate::on_drop::OnDrop;
use crate::source::refuse;
use crate::weak;

/// Marks a container, so that one around it leaves its content alone.
pub(crate) const CONTAINER: &str = "data-lazy-container";
/// Holds a video's own `preload`, which a server replaces by `none`.
const SERVER_PRELOAD: &str = "data-lazy-preload";

/// A container at one render.
pub(crate) struct Search {
    pub root: Element,
    pub selector: Option<yew::AttrValue>,
    pub names: DataNames,
    /// Its `problems` are the container's own.
    pub settings: Settings,
}

/// The loads inside one container. Dropping it ends them all.
#[derive(Default)]
pub(crate) struct Markup {
    search: RefCell<Option<Rc<Search>>>,
    /// Each element's place in `loads`.
    places: RefCell<Option<Map>>,
    loads: RefCell<Vec<Option<ElementLoad>>>,
    watch: RefCell<Option<Box<dyn Any>>>,
    reported: Reported,
    /// Whether the loads have yet to hear of the newest settings.
    stale: Cell<bool>,
    scanning: Cell<bool>,
}

impl Markup {
    pub(crate) fn follow(self: &Rc<Self>, mut search: Search) {
        let mut problems = std::mem::take(&mut search.settings.problems);
        let is_bad = |selector: &mut yew::AttrValue| search.root.matches(selector).is_err();
        if let Some(bad) = search.selector.take_if(is_bad) {
            let why = "is not valid CSS, so every marked element loads";
            problems.push(refuse("the selector", &bad, why));
        }
        let search = Rc::new(search);
        let old = self.search.replace(Some(search.clone()));
        if old.is_none_or(|old| old.root != search.root || old.names != search.names) {
            let scan = weak::callback(Rc::downgrade(self), Self::scan);
            self.watch.replace(watch_mutations(&search, scan));
        }
        let on_error = search.settings.options.on_error.clone().unwrap_or_default();
        (self.reported).report_new(problems, &|problem| on_error.emit(problem));
        self.stale.set(true);
        self.scan();
    }

    /// A callback may render the container again from inside a scan, which then runs once more.
    fn scan(self: &Rc<Self>) {
        if self.scanning.replace(true) {
            return;
        }
        let search = || self.search.borrow().clone();
        while let Some(search) = search() {
            self.scan_once(&search, self.stale.take());
            if !self.stale.get() {
                break;
            }
        }
        self.scanning.set(false);
    }

    fn scan_once(&self, search: &Search, stale: bool) {
        let (old_places, mut old) = (self.places.take(), self.loads.take());
        let (places, mut loads) = (Map::new(), Vec::new());
        for element in search.elements().filter(|element| !places.has(element)) {
            let marks = DataValues::read(&search.names, &|name| element.get_attribute(name));
            let place = old_places.as_ref().and_then(|it| it.get(&element).as_f64());
            let load = match place.and_then(|place| old.get_mut(place as usize)?.take()) {
                Some(load) if !stale && load.marks == marks => Some(load),
                Some(load) => {
                    (load.update)(&marks, &search.settings);
                    Some(ElementLoad { marks, ..load })
                }
                None => ElementLoad::new(&element, marks, search),
            };
            places.set(&element, &(loads.len() as u32).into());
            loads.push(load);
        }
        self.places.replace(Some(places));
        self.loads.replace(loads);
    }
}

impl Search {
    /// The elements to load, in document order and perhaps repeated.
    fn elements(&self) -> impl Iterator<Item = Element> {
        let found = self.root.query_selector_all(&self.names.selector()).ok();
        let found = (0..).map_while(move |index| found.as_ref()?.item(index));
        let container = ["[", CONTAINER, "]"].concat();
        let is_ours = move |element: &Element| {
            let parent = element.parent_element();
            let nearest = parent.and_then(|parent| parent.closest(&container).ok()?);
            nearest.as_ref() == Some(&self.root)
                && (self.selector.as_ref())
                    .is_none_or(|selector| element.matches(selector) == Ok(true))
        };
        found
            .filter_map(|node| loaded_by(node.unchecked_into()))
            .filter(is_ours)
    }
}

/// The element that loads `marked`: a `<source>` belongs to its image or its video.
fn loaded_by(marked: Element) -> Option<Element> {
    if marked.local_name() != "source" {
        return Some(marked);
    }
    let parent = marked.parent_element()?;
    match parent.local_name().as_str() {
        "picture" => parent.query_selector("img").ok()?,
        _ => Some(parent),
    }
}

/// Hears of nodes that come or go, and of marks that change, until the result is dropped.
fn watch_mutations(search: &Search, call: impl Fn() + 'static) -> Option<Box<dyn Any>> {
    let call = Closure::<dyn Fn()>::new(call);
    let observer = MutationObserver::new(call.as_ref().unchecked_ref()).ok()?;
    let names = Array::from_iter(KEYS.map(|key| JsValue::from(search.names.of(key))));
    let options = MutationObserverInit::new();
    options.set_subtree(true);
    options.set_child_list(true);
    options.set_attribute_filter(&names);
    observer.observe_with_options(&search.root, &options).ok()?;
    Some(Box::new((OnDrop(move || observer.disconnect()), call)))
}
