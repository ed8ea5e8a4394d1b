//! Exposure tracking and deferred mounting.

#![cfg(target_arch = "wasm32")]

mod batches;
mod counting;
mod dwell;
mod keys;
mod mount;
mod support;
mod unseen;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);
