// Follows a grid of pictures as it is scrolled, and notes which were blank. It reads no layout but the scroll offset.
import { frame, mount, until } from "./stage.js";

const [COLUMNS, ROW_PX, SCREEN_PX] = [4, 240, 800];
/** A scroll is over when the page has stood still for this long. */
const STILL_MS = 300;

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

/** The pictures on screen: the share of it that each has, and when it loaded. @param {number} at */
function onScreen(at) {
  const first = Math.floor(at / ROW_PX);
  const length = (Math.ceil((at + SCREEN_PX) / ROW_PX) - first) * COLUMNS;
  return Array.from({ length }, (_, n) => {
    const top = (first + Math.floor(n / COLUMNS)) * ROW_PX - at;
    const share = (Math.min(top + ROW_PX, SCREEN_PX) - Math.max(top, 0)) / SCREEN_PX / COLUMNS;
    return { share, loadedAt: loaded.get(first * COLUMNS + n) ?? Infinity };
  });
}

/** @param {number} at @returns {Promise<number>} When the last picture on that screen loaded. */
export async function screenLoaded(at) {
  const last = () => Math.max(...onScreen(at).map(({ loadedAt }) => loadedAt));
  await until(() => last() < Infinity, `the pictures at ${at}px`);
  return last();
}

/** @param {Content} content @returns {Promise<number>} The time from the call that renders it until the screen has loaded. */
export async function open(content) {
  noteLoads();
  const called = performance.now();
  mount(content);
  return (await screenLoaded(0)) - called;
}

/** Scrolls by a formula, braking evenly. @param {number} distance @param {number} duration */
export async function glide(distance, duration) {
  const [from, began] = [scrollY, await frame()];
  for (let left = 1; left > 0;) {
    left = Math.max(0, 1 - ((await frame()) - began) / duration);
    scrollTo(0, Math.round(from + distance * (1 - left ** 2)));
  }
}

/** @type {{ time: number, at: number }[]} */
let trail = [];
const noteScroll = () => void trail.push({ time: performance.now(), at: scrollY });
// Ahead of every subject's listener, so that their work does not delay the time that is noted.
addEventListener("scroll", noteScroll, true);

/** Begins to note where the page is. */
export function follow() {
  trail = [];
  noteScroll();
}

/**
 * Waits for the scroll to end and the screen to load. Returns `px`, how far it went; `wait`, the time from the
 * stop until the screen was loaded; and `blank`, the blank share of the screen summed over time.
 */
export async function followed() {
  const asked = performance.now();
  const last = () => trail[trail.length - 1];
  await until(() => performance.now() - Math.max(asked, last().time) > STILL_MS, "the scroll to end");
  if (trail.length === 1) throw new Error("the page did not scroll");
  if (last().at + SCREEN_PX >= document.body.scrollHeight) throw new Error("the scroll ran out of page");
  const done = await screenLoaded(last().at);
  let blank = 0;
  trail.forEach(({ time, at }, n) => {
    for (const { share, loadedAt } of onScreen(at)) {
      blank += share * Math.max(0, Math.min(loadedAt, trail[n + 1]?.time ?? Infinity) - time);
    }
  });
  return { px: last().at - trail[0].at, wait: Math.max(0, done - last().time), blank };
}
