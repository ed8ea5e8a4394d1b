//! Which URL?
