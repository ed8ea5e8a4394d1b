//! Support for the tests that run inside a browser. Each folder of `tests/` is one binary:
//! `scripts/test browser <binary> [-- <filter>]`.
//!
//! ```text
//! use browser_tests::prelude::*;   // also Yew's and yew-lazy's preludes, and `Duration`
//! wasm_bindgen_test_configure!(run_in_browser);   // once, in main.rs
//!
//! #[wasm_bindgen_test]
//! async fn a_far_picture_waits() {
//!     let net = Net::new();
//!     let stage = Stage::mount(html! { <>
//!         { spacer(9000) }
//!         <LazyImg src={net.asset("far").hold().url()} alt="" width={40} height={30} />
//!     </> }).await;
//!     frames(5).await;
//!     assert_eq!(net.count("far"), 0);
//!     stage.scroll_into_view("img");
//!     until_eq(|| net.log().open(), ["far"]).await;
//!     net.release("far");
//!     stage.until_attr("img", "data-lazy", "loaded").await;
//! }
//! ```
//!
//! | Module | Holds |
//! | --- | --- |
//! | `stage` | [`Stage`]: mount, render again, hydrate, find elements |
//! | `wait` | [`until`], [`until_eq`], [`until_some`], [`frames`], [`sleep`] |
//! | `net` | [`Net`]: [`Asset`] URLs and the server's [`Log`]; [`quiet`] |
//! | `calls` | [`Calls`]: what a callback heard |
//! | `suspend` | [`Suspended`]: a component that suspends until its [`Gate`] opens |
//! | `page` | the viewport, scrolling, [`eval`], [`Patch`] |
//! | [`spy`] | warnings, observers, listeners, timers, blob URLs |
//!
//! The tests of a binary share one page and run one after another.

mod calls;
mod net;
mod page;
pub mod spy;
mod stage;
mod suspend;
mod wait;

pub use calls::Calls;
pub use faults::{Asset, Hit, Log, State as HitState};
pub use net::{Net, quiet};
pub use page::{
    Patch, dispatch, document, eval, is_webkit, now, scroll_to, setting, spacer, viewport, window,
};
pub use stage::Stage;
pub use suspend::{Gate, Suspended};
pub use wait::{frames, sleep, until, until_eq, until_some};

/// Everything that a test needs, for one glob import.
pub mod prelude {
    pub use std::time::Duration;

    pub use wasm_bindgen::JsCast;
    pub use wasm_bindgen_test::{console_log, wasm_bindgen_test, wasm_bindgen_test_configure};
    pub use yew::prelude::*;
    pub use yew_lazy::prelude::*;

    pub use crate::{
        Asset, Calls, Gate, HitState, Net, Patch, Stage, Suspended, dispatch, document, eval,
        frames, is_webkit, now, scroll_to, sleep, spacer, spy, until, until_eq, until_some,
        viewport, window,
    };
}
