// The element that subjects fill.

export const root = /** @type {HTMLElement} */ (document.getElementById("root"));

// Taken before `cost.js` starts counting, so that our own frames do not count.
const requestFrame = window.requestAnimationFrame.bind(window);

/** @returns {Promise<number>} The time of the next frame. */
export const frame = () => new Promise(requestFrame);

/** @param {Content} content */
export function mount(content) {
  root.className = content.layout;
  root.classList.toggle("fluid", content.fluid === true);
  window.subject.mount(root, content);
}

/** Waits, a frame at a time. @param {() => boolean} done @param {string} what */
export async function until(done, what) {
  const deadline = performance.now() + 45_000;
  while (!done()) {
    if ((await frame()) > deadline) throw new Error(`gave up waiting for ${what}`);
  }
}
