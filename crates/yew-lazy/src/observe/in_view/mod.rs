mod edges;
mod flicker;
mod options;
mod plain;
mod state;
mod target;
mod tracker;
mod visibility;

pub use edges::{Edges, ScrollDirection};
pub use options::InViewOptions;
pub use plain::{observe_element, observe_selector};
pub(crate) use tracker::{Config, Owner, Tracker};
pub(crate) use visibility::Facet;
pub use visibility::{ViewState, Visibility};
