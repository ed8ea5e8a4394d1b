//! Content that suspends for as long as a test wishes.

use yew::prelude::*;
use yew::suspense::{Suspension, SuspensionHandle};

use crate::Calls;

/// Holds back every [`Suspended`] that is given it, until it opens.
#[derive(Clone, PartialEq)]
pub struct Gate {
    suspension: Suspension,
    handle: Calls<SuspensionHandle>,
}

impl Gate {
    /// A gate that has not opened.
    pub fn closed() -> Self {
        let (suspension, resume) = Suspension::new();
        let handle = Calls::new();
        handle.push(resume);
        Self { suspension, handle }
    }

    /// Lets the content render.
    pub fn open(&self) {
        self.handle.take();
    }
}

/// The props of [`Suspended`].
#[derive(Properties, PartialEq)]
pub struct SuspendedProps {
    /// What it waits for.
    pub gate: Gate,
    /// What it then renders.
    #[prop_or_default]
    pub children: Html,
}

/// Suspends while its gate is closed, so that a `Suspense` takes its siblings out of the page.
#[component]
pub fn Suspended(props: &SuspendedProps) -> HtmlResult {
    match props.gate.suspension.resumed() {
        true => Ok(html! { <div>{ props.children.clone() }</div> }),
        false => Err(props.gate.suspension.clone().into()),
    }
}
