//! Sources, backgrounds, videos, frames and raw HTML, with requests counted on the server.

mod agreement;
mod backgrounds;
mod container;
mod frames;
mod hydration;
mod origins;
mod placeholders;
mod playback;
mod raw;
mod sources;
mod support;
mod videos;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);
