//! Raw HTML: puts it in the page or sends it, and gives each element that can load to the driver for its kind.
//!
//! `tag`, `marks`, `kind`, `content` and `rewrite` are plain Rust that a server and a client share. `server` parses
//! text for them, and `slot` has the browser do so. `loads` follows the elements from then on.

mod changes;
mod content;
mod element;
mod envelope;
mod kind;
mod live_tag;
mod loads;
mod marks;
mod names;
mod rewrite;
mod search;
mod server;
mod slot;
mod tag;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod traces;

pub(crate) use self::envelope::ANCHOR;
pub(crate) use self::loads::Loads;
pub use self::names::DataNames;
pub(crate) use self::search::{CONTAINER, Choice};
pub(crate) use self::server::{Container, send};
pub(crate) use self::slot::Slot;
