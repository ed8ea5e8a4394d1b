// How the page is moved: by input that goes through the browser's own pipeline, or by a script.
import { setTimeout as pause } from "node:timers/promises";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {import("playwright-core").CDPSession} Devtools */
/** @typedef {(page: Page, devtools: Devtools) => Promise<unknown>} Gesture */

const TOUCH_EVERY_MS = 8;

/** Keeps to its timetable, however long the browser takes to answer. @param {number} times @param {number} everyMs @param {Gesture} gesture @returns {Gesture} */
const repeat = (times, everyMs, gesture) => (page, devtools) =>
  Promise.all(
    Array.from({ length: times }, (_, n) => pause(n * everyMs).then(() => gesture(page, devtools))),
  );

/** @type {Gesture} */
const notch = (_, devtools) =>
  devtools.send("Input.dispatchMouseEvent", { type: "mouseWheel", x: 600, y: 400, deltaX: 0, deltaY: 120 });

/** A finger that lifts while it moves. The events carry their times, so every fling is as fast. @param {number} pxPerMs @param {number} moves @returns {Gesture} */
const flick = (pxPerMs, moves) => async (_, devtools) => {
  const began = Date.now();
  /** @param {"touchStart" | "touchMove" | "touchEnd"} type @param {number} ms */
  const touch = (type, ms) =>
    devtools.send("Input.dispatchTouchEvent", {
      type,
      timestamp: (began + ms) / 1000,
      touchPoints: type === "touchEnd" ? [] : [{ x: 600, y: 760 - pxPerMs * ms }],
    });
  const sent = [touch("touchStart", 0)];
  for (let n = 1; n <= moves; n++) {
    await pause(began + n * TOUCH_EVERY_MS - Date.now());
    sent.push(touch("touchMove", n * TOUCH_EVERY_MS));
  }
  await Promise.all([...sent, touch("touchEnd", moves * TOUCH_EVERY_MS)]);
};

/** @type {Record<string, Gesture>} */
export const GESTURES = {
  keys: repeat(5, 1500, (page) => page.keyboard.press("PageDown")),
  wheel: repeat(4, 1400, repeat(8, 40, notch)),
  swipe: repeat(4, 2000, flick(3, 12)),
  // Chromium ends one fling within about 3,000px. Quick flicks add up, and these go about 20,000px.
  fling: repeat(4, 300, flick(10, 8)),
  glide: (page) => page.evaluate(() => window.pictures.glide(19_200, 2000)),
  jump: (page) => page.evaluate(() => scrollBy(0, 12_000)),
};
