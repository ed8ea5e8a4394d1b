import LazyLoad from "vanilla-lazyload";
import { images } from "../markup.js";

/** @type {Subject["mount"]} */
export function mount(root, { count }) {
  root.innerHTML = images(count, (url) => `class="lazy" data-src="${url}"`);
  new LazyLoad();
}
