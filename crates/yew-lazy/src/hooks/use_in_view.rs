//! use_in_view
