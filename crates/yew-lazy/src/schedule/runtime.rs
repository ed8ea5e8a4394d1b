//! Runs the queue in the browser: a scroll listener for each tree and at most one timer, while tickets exist.

use std::cell::RefCell;
use std::rc::Weak;
use std::time::Duration;

use gloo_events::{EventListener, EventListenerOptions};
use web_sys::{EventTarget, Node, Window};

use super::page::{self, Ruler, Scrollers, Target};
use super::queue::{Action, Queue, Terms};
use super::{Client, Request};
use crate::clock::{self, Timer};

struct Subject {
    target: Target,
    client: Weak<dyn Client>,
}

struct Runtime {
    queue: Queue<Subject>,
    scrollers: Scrollers,
    listener: Option<EventListener>,
    shadow_listeners: Vec<(Node, EventListener)>,
    timer: Option<(f64, Timer)>,
    round: u32,
    /// A decision is waiting for its microtask.
    pending: bool,
}

thread_local! {
    static RUNTIME: RefCell<Runtime> = RefCell::new(Runtime {
        queue: Queue::new(),
        scrollers: Scrollers::default(),
        listener: None,
        shadow_listeners: Vec::new(),
        timer: None,
        round: 0,
        pending: false,
    });
}

/// No client is called from inside this, so the borrow is always free.
fn with<R>(act: impl FnOnce(&mut Runtime) -> R) -> R {
    RUNTIME.with_borrow_mut(act)
}

/// Makes a change, and has a decision follow it.
fn change<R>(act: impl FnOnce(&mut Runtime) -> R) -> R {
    with(|runtime| {
        let result = act(runtime);
        let in_use = runtime.queue.len() > 0 || runtime.listener.is_some();
        if in_use && !runtime.pending && clock::window().is_some() {
            runtime.pending = true;
            wasm_bindgen_futures::spawn_local(async { decide() });
        }
        result
    })
}

fn split(request: Request) -> (Target, Terms) {
    let terms = Terms {
        claim: request.claim,
        cancellable: request.cancellable,
        lane: request.lane,
    };
    (Target::new(request.element, request.on_screen), terms)
}

pub(super) fn insert(request: Request, client: Weak<dyn Client>) -> usize {
    let (target, terms) = split(request);
    let subject = Subject { target, client };
    change(|runtime| runtime.queue.insert(subject, terms, clock::now()))
}

pub(super) fn update(id: usize, request: Request) {
    let (target, terms) = split(request);
    // Each start brings an update. Measuring for it would lay the page out once for every picture that has arrived.
    let is_same = |old: &Subject| {
        old.target.element == target.element && old.target.on_screen == target.on_screen
    };
    if with(|runtime| runtime.queue.running_on(id, &terms).is_some_and(is_same)) {
        return;
    }
    change(|runtime| match runtime.queue.update(id, terms) {
        Some(old) if old.target.element == target.element => {
            old.target.on_screen = target.on_screen;
        }
        Some(old) => old.target = target,
        None => {}
    });
}

pub(super) fn finish(id: usize) {
    with(|runtime| runtime.queue.stop(id, clock::now(), true));
}

pub(super) fn remove(id: usize) {
    change(|runtime| runtime.queue.remove(id, clock::now()));
}

pub(super) fn reconsider() {
    change(|runtime| runtime.queue.reconsider());
}

fn decide() {
    let Some(window) = clock::window() else {
        return;
    };
    with(|runtime| runtime.plan(&window));
    while carry_out(with(Runtime::actions)) {}
    let again = with(|runtime| {
        runtime.pending = false;
        runtime.wait(&window);
        runtime.queue.needs_plan()
    });
    if again {
        change(|_| ());
    }
}

/// Returns whether there was anything to do. All measure before any starts, which can change the layout.
fn carry_out(actions: Vec<(Action, Weak<dyn Client>)>) -> bool {
    for (action, client) in &actions {
        if let (Action::Start, Some(client)) = (action, client.upgrade()) {
            client.prepare();
        }
    }
    for (action, client) in &actions {
        match (action, client.upgrade()) {
            (Action::Start, Some(client)) => client.start(),
            (Action::Abort, Some(client)) => client.abort(),
            (_, None) => {}
        }
    }
    !actions.is_empty()
}

impl Runtime {
    fn plan(&mut self, window: &Window) {
        let now = clock::now();
        if self.scrollers.settle(now) {
            self.queue.reconsider();
        }
        self.round = self.round.wrapping_add(1);
        let mut ruler = Ruler::new(window, &mut self.scrollers, self.round);
        self.queue
            .plan(now, page::save_data(window), |subject, outlook| {
                ruler.locate(&mut subject.target, outlook)
            });
        for root in ruler.shadow_roots {
            self.shadow_listeners
                .retain(|(known, _)| known.is_connected() && *known != root);
            self.shadow_listeners
                .push((root.clone(), listen(window, &root)));
        }
    }

    fn actions(&mut self) -> Vec<(Action, Weak<dyn Client>)> {
        let (now, mut actions) = (clock::now(), Vec::new());
        while let Some((action, subject)) = self.queue.next(now) {
            actions.push((action, subject.client.clone()));
        }
        actions
    }

    /// Keeps the listener and the timer for just as long as they can change a decision.
    fn wait(&mut self, window: &Window) {
        if self.queue.len() == 0 {
            (self.listener, self.shadow_listeners, self.scrollers) = Default::default();
        } else if self.listener.is_none() {
            self.listener = Some(listen(window, window));
        }
        let times = [self.queue.wake_at(), self.scrollers.next_rest()];
        match times.into_iter().flatten().reduce(f64::min) {
            None => self.timer = None,
            Some(at) if self.timer.as_ref().is_some_and(|(set, _)| *set == at) => {}
            Some(at) => {
                let delay = Duration::from_millis((at - clock::now()) as u64 + 1);
                let timer = Timer::after(delay, || change(|runtime| runtime.timer = None));
                self.timer = Some((at, timer));
            }
        }
    }
}

/// Scroll events do not bubble, but the root of a tree can capture those of every scroller in it.
fn listen(window: &Window, root: &EventTarget) -> EventListener {
    let options = EventListenerOptions::run_in_capture_phase();
    let source = window.clone();
    EventListener::new_with_options(root, "scroll", options, move |event| {
        change(|runtime| {
            runtime.scrollers.record(&source, event, clock::now());
            runtime.queue.scrolled();
        });
    })
}
