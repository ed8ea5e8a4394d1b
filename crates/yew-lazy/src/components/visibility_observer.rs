//! visibility_observer
