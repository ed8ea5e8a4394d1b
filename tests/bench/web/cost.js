// The workloads whose main-thread time the driver measures.
import { noteLoads, screenLoaded } from "./pictures.js";
import { frame, mount, root, until } from "./stage.js";

const pause = window.setTimeout.bind(window);
let callbacks = 0;

/** Counts the timer, frame and idle callbacks that are scheduled from now on. */
export function countCallbacks() {
  for (const name of ["setTimeout", "setInterval", "requestAnimationFrame", "requestIdleCallback"]) {
    const schedule = Reflect.get(window, name).bind(window);
    /** @param {Function} call @param {unknown[]} rest */
    const counting = (call, ...rest) =>
      schedule((/** @type {unknown[]} */ ...args) => ((callbacks += 1), call(...args)), ...rest);
    Reflect.set(window, name, counting);
  }
}

const marked = () => [...root.getElementsByClassName("on")].map((row) => Number(row.textContent));
const onScreen = () => Array.from({ length: 20 }, (_, n) => Math.floor(scrollY / 40) + n);

/** @param {Content} content */
const marks = ({ layout, kind }) => layout === "rows" && kind !== "unwatched";

/** How many rows have the wrong class. One that touches the edge may have either. @param {Content} content */
export function wrongRows(content) {
  const [rows, shown] = [marked(), onScreen()];
  const stray = rows.filter((row) => row < shown[0] - 1 || row > shown[0] + shown.length);
  return marks(content) ? stray.length + shown.filter((row) => !rows.includes(row)).length : 0;
}

/** Waits until the screen has been reported on. @param {Content} content */
export async function settled(content) {
  if (content.layout === "grid") await screenLoaded(scrollY);
  if (marks(content)) await until(() => marked().some((row) => onScreen().includes(row)), "a marked row");
  await frame();
  await frame();
}

/** @param {Content} content */
export async function fill(content) {
  noteLoads();
  mount(content);
  const items = content.layout === "rows" ? root.getElementsByClassName("row") : document.images;
  // Polled on a timer: asking for frames would lay out a half-built page again and again.
  do await new Promise((resolve) => pause(resolve, 50));
  while (items.length < content.count);
  await settled(content);
}

/** Scrolls 100px a frame. @param {number} frames */
export async function scroll(frames) {
  for (let n = 1; n <= frames; n++) {
    await frame();
    scrollTo(0, 100 * n);
  }
  await frame();
}

/** How many callbacks run in the given time. @param {number} duration */
export async function idle(duration) {
  const before = callbacks;
  await new Promise((resolve) => pause(resolve, duration));
  return callbacks - before;
}
