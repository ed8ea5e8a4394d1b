import { images } from "../markup.js";

/** @type {Subject["mount"]} */
export function mount(root, { count }) {
  root.innerHTML = images(count, (url) => `loading="lazy" src="${url}"`);
}
