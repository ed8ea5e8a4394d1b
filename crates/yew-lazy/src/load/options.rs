//! The options that every kind of load shares, and how they are inherited.

use yew::AttrValue;

use super::state::LoadState;
use crate::observe::Margin;
use crate::source::{Placeholder, UrlRule};

/// Hands the one list of shared options to `$then`, so that setters and props cannot drift apart.
macro_rules! with_load_options {
    ($then:ident! { $($rest:tt)* }) => {
        $then! {
            inherited {
                /// What sets the load off. Default: [`Trigger::Near`](crate::Trigger::Near).
                trigger: $crate::Trigger,
                /// How long the element must stay near before it loads. Default: no time.
                delay: ::std::time::Duration,
                /// How long after mounting it loads wherever it is. Default: never.
                deadline: ::std::time::Duration,
                /// Whether an attempt is aborted when the element leaves. Default: `true`.
                cancel: bool,
                /// How a failed source is tried again. Default: not at all.
                retry: $crate::Retry,
                /// How long an attempt may take before it counts as failed. Default: without end.
                timeout: ::std::time::Duration,
                /// Waits until the loads that are due in lower stages, under the same provider,
                /// have settled. A load with no stage neither waits nor is waited for.
                stage: u32,
                /// A name by which the controller can load it. It often goes with
                /// [`Trigger::Manual`](crate::Trigger::Manual).
                group: ::yew::AttrValue,
                /// Fetches in place of the browser.
                loader: $crate::Loader,
                /// Rewrites every URL, in order.
                rules: ::std::vec::Vec<$crate::UrlRule>,
                /// How the content appears. Default: [`Reveal::Instant`](crate::Reveal::Instant).
                reveal: $crate::Reveal,
                /// Class names for each state.
                state_classes: $crate::StateClasses,
            }
            // Yew converts text, refs and markup only for a prop that is no `Option`, so each of
            // these has a value that stands for not set.
            converted {
                /// The scroller that `margin` is measured from. Default: the viewport.
                root: $crate::Root = $crate::Root::Viewport,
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
        inherited { $($(#[$doc:meta])* $name:ident: $type:ty,)* }
        converted { $($(#[$plain_doc:meta])* $plain:ident: $plain_type:ty = $unset:expr,)* }
        own { $($(#[$own_doc:meta])* $own:ident: $own_type:ty,)* }
    ) => {
        /// The options of a load, for hooks. Components take the same ones as props, under the same names.
        ///
        /// What is not set here comes from the nearest [`LazyProvider`](crate::LazyProvider).
        #[derive(Clone, Debug, Default, PartialEq)]
        pub struct LoadOptions {
            $(pub(crate) $name: Option<$type>,)*
            $(pub(crate) $plain: Option<$plain_type>,)*
            $(pub(crate) $own: Option<$own_type>,)*
            pub(crate) fallbacks: Vec<AttrValue>,
        }

        impl LoadOptions {
            $(define_options!(@setter $(#[$doc])* $name: $type);)*
            $(define_options!(@setter $(#[$plain_doc])* $plain: $plain_type);)*
            $(define_options!(@setter $(#[$own_doc])* $own: $own_type);)*

            /// Fills what is not set from `defaults`. Callbacks and fallbacks are never inherited.
            pub(crate) fn inherit(mut self, defaults: &Self) -> Self {
                if let (Some(own), Some(outer)) = (&self.breakpoints, &defaults.breakpoints) {
                    self.breakpoints = Some(own.over(outer));
                }
                $(if self.$name.is_none() {
                    self.$name.clone_from(&defaults.$name);
                })*
                $(if self.$plain.is_none() {
                    self.$plain.clone_from(&defaults.$plain);
                })*
                self
            }
        }
    };
    (@setter $(#[$doc:meta])* stage: $type:ty) => {
        $(#[$doc])*
        #[must_use]
        pub fn stage(mut self, stage: $type) -> Self {
            self.stage = Some(stage);
            self
        }
    };
    (@setter $(#[$doc:meta])* $name:ident: $type:ty) => {
        $(#[$doc])*
        #[must_use]
        pub fn $name(mut self, $name: impl Into<$type>) -> Self {
            self.$name = Some($name.into());
            self
        }
    };
}
with_load_options!(define_options! {});

impl LoadOptions {
    /// Nothing set.
    pub fn new() -> Self {
        Self::default()
    }

    /// URLs to try in order when the source fails or is missing.
    #[must_use]
    pub fn fallbacks(mut self, urls: impl IntoIterator<Item = impl Into<AttrValue>>) -> Self {
        self.fallbacks = urls.into_iter().map(Into::into).collect();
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

    pub(crate) fn url_rules(&self) -> &[UrlRule] {
        self.rules.as_deref().unwrap_or_default()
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
