//! lazy_img
