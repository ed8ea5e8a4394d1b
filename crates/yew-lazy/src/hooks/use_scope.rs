//! use_scope
