//! use_lazy
