//! lazy_mount
