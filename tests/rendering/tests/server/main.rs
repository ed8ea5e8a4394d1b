//! What yew-lazy renders on a native server.

mod basics;
mod deferring;
mod media;
mod responsive;
mod support;
