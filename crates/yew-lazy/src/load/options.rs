//! The options that every kind of load shares, and how they are inherited.

use yew::{AttrValue, NodeRef};

use super::state::LoadState;
use crate::observe::Margin;
use crate::source::{Placeholder, UrlRule};

/// Hands the one list of shared options to `$then`, so that setters and props cannot drift apart.
macro_rules! with_load_options {
    ($then:ident! { $($rest:tt)* }) => {
        $then! {
            values {
                /// How long the element must stay near before it loads. Default: no time.
                delay: ::std::time::Duration,
                /// How long after mounting it loads wherever it is. Default: never.
                deadline: ::std::time::Duration,
                /// Whether an attempt is aborted when the element leaves. Default: `true`.
                cancel: bool,
                /// How long an attempt may take before it counts as failed. Default: without end.
                timeout: ::std::time::Duration,
                /// Waits until the loads that are due in lower stages, under the same provider,
                /// have settled. A load with no stage neither waits nor is waited for.
                stage: u32,
                /// What sets the load off. Default: [`Trigger::Near`](crate::Trigger::Near).
                trigger: $crate::Trigger,
                /// How a failed source is tried again. Default: not at all.
                retry: $crate::Retry,
                /// Fetches in place of the browser.
                loader: $crate::Loader,
                /// How the content appears. Default: [`Reveal::Instant`](crate::Reveal::Instant).
                reveal: $crate::Reveal,
                /// Class names for each state.
                state_classes: $crate::StateClasses,
            }
            inherited {
                /// A name by which the controller can load it. It often goes with
                /// [`Trigger::Manual`](crate::Trigger::Manual).
                group: ::yew::AttrValue,
                /// Rewrites every URL, in order.
                url_rules: ::std::vec::Vec<$crate::UrlRule>,
            }
            // Yew converts text, refs and markup only for a prop that is no `Option`, so each of
            // these has a value that stands for not set.
            converted {
                /// The scroller that `margin` is measured from. Default: the viewport.
                root: $crate::Root = $crate::Root::Inherit,
                /// How near is near: everything within it loads. By default the scheduler decides,
                /// from the scroll and the link. With a `delay` the default is 0; with a `stage` or
                /// a `root`, half a screen.
                margin: $crate::Margin = $crate::Margin::unset(),
                /// Changes to the widths that named breakpoints stand for.
                breakpoints: $crate::Breakpoints = $crate::Breakpoints::default(),
                /// What shows until the content does.
                placeholder: $crate::Placeholder = $crate::Placeholder::default(),
                /// What shows after the last attempt has failed. Default: the placeholder stays.
                error_placeholder: $crate::Placeholder = $crate::Placeholder::default(),
            }
            own {
                /// Hears that the content has arrived.
                on_load: ::yew::Callback<$crate::LoadEvent>,
                /// Hears that the last attempt has failed, or that a prop is malformed.
                on_error: ::yew::Callback<$crate::Error>,
                /// Hears every event.
                on_event: ::yew::Callback<$crate::LoadEvent>,
            }
            $($rest)*
        }
    };
}
pub(crate) use with_load_options;

macro_rules! define_options {
    (
        values { $($(#[$value_doc:meta])* $value:ident: $value_type:ty,)* }
        inherited { $($(#[$doc:meta])* $name:ident: $type:ty,)* }
        converted { $($(#[$plain_doc:meta])* $plain:ident: $plain_type:ty = $unset:expr,)* }
        own { $($(#[$own_doc:meta])* $own:ident: $own_type:ty,)* }
    ) => {
        /// The options of a load, for hooks. Components take them as props, under the same names.
        ///
        /// What is not set here comes from the nearest [`LazyProvider`](crate::LazyProvider).
        /// Callbacks, `fallbacks` and `node_ref` belong to one load, and are not inherited.
        #[derive(Clone, Debug, Default, PartialEq)]
        #[must_use]
        pub struct LoadOptions {
            $(pub(crate) $value: Option<$value_type>,)*
            $(pub(crate) $name: Option<$type>,)*
            $(pub(crate) $plain: Option<$plain_type>,)*
            $(pub(crate) $own: Option<$own_type>,)*
            pub(crate) fallbacks: Vec<AttrValue>,
            pub(crate) node_ref: Option<NodeRef>,
        }

        impl LoadOptions {
            $($(#[$value_doc])* pub fn $value(mut self, $value: $value_type) -> Self {
                self.$value = Some($value);
                self
            })*
            $($(#[$doc])* pub fn $name(mut self, $name: impl Into<$type>) -> Self {
                self.$name = Some($name.into());
                self
            })*
            $($(#[$plain_doc])* pub fn $plain(mut self, $plain: impl Into<$plain_type>) -> Self {
                self.$plain = Some($plain.into()).filter(|value| *value != $unset);
                self
            })*
            $($(#[$own_doc])* pub fn $own(mut self, $own: impl Into<$own_type>) -> Self {
                self.$own = Some($own.into());
                self
            })*

            /// Fills what is not set from `defaults`.
            pub(crate) fn inherit(mut self, defaults: &Self) -> Self {
                if let (Some(own), Some(outer)) = (&self.breakpoints, &defaults.breakpoints) {
                    self.breakpoints = Some(own.over(outer));
                }
                $(fill(&mut self.$value, &defaults.$value);)*
                $(fill(&mut self.$name, &defaults.$name);)*
                $(fill(&mut self.$plain, &defaults.$plain);)*
                self
            }
        }
    };
}
with_load_options!(define_options! {});

fn fill<T: Clone>(own: &mut Option<T>, default: &Option<T>) {
    if let (None, Some(default)) = (&own, default) {
        *own = Some(default.clone());
    }
}

impl LoadOptions {
    /// Nothing set.
    pub fn new() -> Self {
        Self::default()
    }

    /// URLs to try in order when the source fails or is missing.
    pub fn fallbacks(mut self, urls: impl IntoIterator<Item = impl Into<AttrValue>>) -> Self {
        self.fallbacks = urls.into_iter().map(Into::into).collect();
        self
    }

    /// Your own ref to the element. Default: the hook makes one.
    pub fn node_ref(mut self, node_ref: NodeRef) -> Self {
        self.node_ref = Some(node_ref);
        self
    }

    pub(crate) fn valid_margin(&self) -> Option<&Margin> {
        self.margin
            .as_ref()
            .filter(|margin| margin.problem().is_none())
    }

    /// The margin where the scheduler does not choose one.
    pub(crate) fn fixed_margin(&self) -> Margin {
        let default = Margin::percent(if self.delay.is_some() { 0.0 } else { 50.0 });
        self.valid_margin().cloned().unwrap_or(default)
    }

    pub(crate) fn rules(&self) -> &[UrlRule] {
        self.url_rules.as_deref().unwrap_or_default()
    }

    /// What stands in for the content in `state`.
    pub(crate) fn stand_in(&self, state: LoadState) -> Option<&Placeholder> {
        match state {
            LoadState::Loaded => None,
            LoadState::Error => self
                .error_placeholder
                .as_ref()
                .or(self.placeholder.as_ref()),
            _ => self.placeholder.as_ref(),
        }
    }
}
