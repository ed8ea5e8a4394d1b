import "lazysizes";
import { images } from "../markup.js";

/** @type {Subject["mount"]} */
export function mount(root, { count }) {
  root.innerHTML = images(count, (url) => `class="lazyload" data-src="${url}"`);
}
