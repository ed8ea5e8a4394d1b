//! use_infinite_scroll
