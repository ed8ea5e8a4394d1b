//! lazy_video
