//! use_lazy_image
