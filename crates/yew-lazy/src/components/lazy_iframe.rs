//! lazy_iframe
