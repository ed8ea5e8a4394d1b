//! lazy_provider
