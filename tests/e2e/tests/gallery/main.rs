//! End-to-end tests of the built gallery: one module for each group of recipes.

mod deferring;
mod exposure;
mod images;
mod loading;
mod media;
mod scrolling;
mod visibility;
