//! use_on_in_view
