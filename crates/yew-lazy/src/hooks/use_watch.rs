//! use_watch
