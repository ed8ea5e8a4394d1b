// Scrolls a page of pictures and notes which were blank. It reads no layout but the scroll offset.
import { SCROLLS } from "./scrolls.js";
import { frame, mount, root, until } from "./stage.js";

/** @type {Map<number, number>} When each picture loaded. */
const loaded = new Map();

/** Begins to note that. It costs time for every image of the page, blanks included. */
export function noteLoads() {
  const note = (/** @type {Event} */ { target }) => {
    const index = target instanceof HTMLImageElement && /\/picture\/(\d+)$/.exec(target.currentSrc)?.[1];
    if (index && !loaded.has(+index)) loaded.set(+index, performance.now());
  };
  document.addEventListener("load", note, true);
}

let shift = 0;
new PerformanceObserver((list) => {
  for (const entry of list.getEntries()) shift += entry.toJSON().value;
}).observe({ type: "layout-shift" });

/** The sum of all layout shifts so far. */
export const layoutShift = () => shift;

const sideways = () => root.className === "strip";
const offset = () => (sideways() ? root.scrollLeft : scrollY);

/** @param {number} to @param {ScrollBehavior} [behavior] */
function moveTo(to, behavior) {
  if (sideways()) root.scrollTo({ left: to, behavior });
  else scrollTo({ top: to, behavior });
}

/** When each picture on screen loaded; never, if it has not. @param {number} at */
function loadTimes(at) {
  const [cell, screen, across] = sideways() ? [320, 1280, 1] : [240, 800, 4];
  const first = Math.floor(at / cell) * across;
  const length = Math.ceil((at + screen) / cell) * across - first;
  return Array.from({ length }, (_, n) => loaded.get(first + n) ?? Infinity);
}

/** @param {number} at @returns {Promise<number>} When the last picture on that screen loaded. */
export async function screenLoaded(at) {
  await until(() => loadTimes(at).every(Number.isFinite), `the pictures at ${at}px`);
  return Math.max(...loadTimes(at));
}

/** @param {Content} content */
export async function open(content) {
  const images = root.getElementsByTagName("img");
  /** @type {Promise<number>} */
  const inserted = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (images.length < content.count) return;
      observer.disconnect();
      resolve(performance.now());
    });
    observer.observe(root, { childList: true, subtree: true });
  });
  noteLoads();
  const called = performance.now();
  mount(content);
  const [inDom, done] = [await inserted, await screenLoaded(0)];
  return { wait: done - inDom, total: done - called };
}

/**
 * Returns `wait`, the time from the stop until the screen is loaded; `share`, the percentage of the
 * screen that was blank during the scroll; and `blank`, that share summed over time until the end.
 * @param {string} name
 */
export async function scroll(name) {
  const shape = SCROLLS[name];
  const from = offset();
  const to = from + shape.distance;
  const began = await frame();
  /** @type {{ time: number, at: number }[]} */
  const trail = [];
  if ("behavior" in shape) moveTo(to, shape.behavior);
  for (let time = began; ; time = await frame()) {
    if ("path" in shape) {
      moveTo(Math.round(from + shape.distance * shape.path(Math.min(1, (time - began) / shape.duration))));
    }
    trail.push({ time: performance.now(), at: offset() });
    if (offset() === to) break;
    if (time - began > 30_000) throw new Error(`${name} never reached ${to}px`);
  }
  const stopped = trail[trail.length - 1].time;
  const done = await screenLoaded(to);
  const blanks = trail.map(({ time, at }, n) => {
    const spans = loadTimes(at).map((t) => Math.max(0, Math.min(t, trail[n + 1]?.time ?? t) - time));
    return spans.reduce((sum, span) => sum + span) / spans.length;
  });
  const blank = blanks.reduce((sum, span) => sum + span);
  const moving = blank - blanks[blanks.length - 1];
  return {
    wait: Math.max(0, done - stopped),
    share: (100 * moving) / Math.max(1, stopped - trail[0].time),
    blank,
  };
}
