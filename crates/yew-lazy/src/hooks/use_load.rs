//! use_load
