// The scroll shapes. `path` maps the share of the time to the share of the distance.

/** @typedef {{ distance: number, duration: number, path: (t: number) => number }} Scripted */
/** @typedef {{ distance: number, behavior: ScrollBehavior }} ByBrowser */

/** @param {number} t */
const steady = (t) => t;
/** @param {number} t */
const braking = (t) => 1 - (1 - t) ** 2;
/** A time constant of 333 ms over 2 s, as in touch scrolling. @param {number} t */
const decaying = (t) => (1 - Math.exp(-6 * t)) / (1 - Math.exp(-6));

/** @type {Record<string, Scripted | ByBrowser>} */
export const SCROLLS = {
  read: { distance: 2880, duration: 4800, path: steady },
  fling: { distance: 19_200, duration: 2000, path: braking },
  decay: { distance: 9600, duration: 2000, path: decaying },
  steady: { distance: 6000, duration: 2000, path: steady },
  sideways: { distance: 12_800, duration: 2000, path: braking },
  anchor: { distance: 7200, behavior: "smooth" },
  jump: { distance: 12_000, behavior: "instant" },
};
