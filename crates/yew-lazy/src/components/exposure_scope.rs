//! exposure_scope
