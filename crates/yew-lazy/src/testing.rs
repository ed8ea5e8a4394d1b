//! Fake visibility and time in your own tests.
