pub(crate) mod background;
pub(crate) mod frame;
pub(crate) mod image;
pub(crate) mod markup;
mod memory;
pub(crate) mod mount;
mod placement;
mod sources;
pub(crate) mod video;
