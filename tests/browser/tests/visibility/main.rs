//! Is it in view? Hooks, components and plain functions, against the browser's own observers.

#![cfg(target_arch = "wasm32")]

mod animations;
mod callbacks;
mod component;
mod copyable;
mod detectors;
mod fakes;
mod faults;
mod following;
mod groups;
mod holding;
mod infinite_scroll;
mod options;
mod plain;
mod pool;
mod probe;
mod resuming;
mod scrollers;
mod shadow_trees;
mod state;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);
