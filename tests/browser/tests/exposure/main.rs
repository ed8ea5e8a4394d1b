//! Exposure tracking and deferred mounting.

#![cfg(target_arch = "wasm32")]

mod batches;
mod counting;
mod detectors;
mod dwell;
mod keys;
mod large;
mod late_refs;
mod mount;
mod support;
mod unseen;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);
