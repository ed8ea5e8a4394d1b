//! The Rust blocks of the manual, as `build.rs` gathers them. They pass by compiling.

// An example defines things for the user to call.
#![allow(dead_code)]

#[cfg(test)]
mod pages;
#[cfg(test)]
mod tests;

/// Stands for the module that `yew-lazy-images` writes from the photos of `docs/photos.md`.
mod images {
    use yew_lazy::ImageAsset;

    pub const HERO: &ImageAsset = &ImageAsset::new("/images/", "hero", 2400, 1600);
    pub const BIRDS_GREY_HERON: &ImageAsset = &ImageAsset::new("/images/", "heron", 1200, 1800);
}

include!(concat!(env!("OUT_DIR"), "/blocks.rs"));
