//! Support for the tests that drive a built site over WebDriver:
//! `scripts/test gallery|server [-- <filter>]`.
//!
//! ```text
//! let page = Page::open(serve(built("gallery"), "/"), "/#/grid");
//! page.wait_for("$$('img[data-lazy=loaded]').length > 3");
//! page.click_text("button", "Replay");
//! page.wait_text("output", "0 failed");
//! assert_eq!(page.log().count("/pictures/landscape/0-400.jpg"), 1);
//! page.assert_no_console_errors();
//! ```
//!
//! | File | Holds |
//! | --- | --- |
//! | `page/mod.rs` | [`Page`]: opening, navigation, the console, screenshots |
//! | `page/script.rs` | scripts, queries and waits |
//! | `page/input.rs` | clicks, keys, drags and scrolling |
//! | `browser.rs`, `driver.rs` | the browsers that tests share, and the deadline of each call |
//! | `engine/` | all that depends on the engine: viewport, media features, DevTools |
//! | `sites.rs` | [`serve`] and [`proxy`], which give a logging [`Site`] |
//! | `wait.rs` | [`until`] and [`until_eq`], for conditions outside the page |
//!
//! Every call blocks, and panics when it cannot do what it says.

mod browser;
mod driver;
mod engine;
mod page;
mod sites;
mod wait;

pub use engine::Engine;
pub use fantoccini::key::Key;
pub use faults::{Asset, Hit, Log, Site, State};
pub use page::Page;
pub use serde_json::{Value, json};
pub use sites::{built, proxy, root, serve};
pub use wait::{until, until_eq};
