//! When to fetch?

pub(crate) mod drivers;
pub(crate) mod scheduler;
