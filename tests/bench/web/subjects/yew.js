import init, * as pages from "/pages.js";

const { memory } = await init();

/** @type {Subject["mount"]} */
export function mount(root, { kind = "LazyImg", count, grouped = false }) {
  pages.mount(root, kind, count, grouped);
}

export const wasmBytes = () => memory.buffer.byteLength;
