//! lazy_background
