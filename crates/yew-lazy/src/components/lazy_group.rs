//! lazy_group
