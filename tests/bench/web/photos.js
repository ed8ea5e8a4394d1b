// Opens a fluid grid of photos, in which only the layout knows what is on screen.
import { mount, root } from "./stage.js";

/** How long the main thread is still watched once the first screen has loaded, in milliseconds. */
const AFTERWARDS = 1000;

/** @param {number} time */
const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));

/** More cells than a screen holds. Listening to all would add to the time that is measured. */
const HEARD = 40;

/** @type {Map<Element, number>} When the photo in each cell loaded. */
const loaded = new Map();

function listen() {
  for (const cell of [...root.querySelectorAll(`:scope > :nth-child(-n + ${HEARD})`)]) {
    const note = (/** @type {Event} */ { target }) => {
      const isPhoto = target instanceof HTMLImageElement && target.currentSrc.includes("/photo/");
      if (isPhoto && !loaded.has(cell)) loaded.set(cell, performance.now());
    };
    cell.addEventListener("load", note, true);
  }
}

function cellsOnScreen() {
  const cells = [];
  for (const cell of root.children) {
    if (cell.getBoundingClientRect().top >= innerHeight) break;
    cells.push(cell);
  }
  return cells;
}

/** @param {Content} content @returns {Promise<number>} The time from rendering until the first screen has loaded. */
export async function open(content) {
  const called = performance.now();
  mount(content);
  // Yew renders in a microtask, and no file can arrive this soon.
  await pause(0);
  listen();
  // Polled on a timer: asking for frames would keep the main thread busy.
  while (performance.now() - called < 120_000) {
    await pause(100);
    if (loaded.size === 0) continue;
    const done = Math.max(...cellsOnScreen().map((cell) => loaded.get(cell) ?? Infinity));
    if (done === Infinity) continue;
    await pause(done + AFTERWARDS - performance.now());
    return done - called;
  }
  throw new Error("gave up waiting for the first screen of photos");
}
