//! Was it seen?
