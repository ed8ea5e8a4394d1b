//! Is it in view?
