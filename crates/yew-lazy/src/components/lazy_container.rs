//! lazy_container
