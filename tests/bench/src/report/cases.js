// The cases on a link that the tables and the chart show.
import { READING, SUITES } from "../suites.js";

/** @typedef {[label: string, suite: string, metric: string]} Case */

/** @type {Record<string, string>} */
export const GESTURE_NAMES = { keys: "Page Down", wheel: "Wheel", swipe: "Swipe" };

export const READING_SUITES = Object.keys(SUITES).filter((suite) => suite.startsWith("read-"));

/** @param {string} suite */
export const speed = (suite) => `${SUITES[suite].megabits} Mbit/s`;

/** @param {string} suite @returns {Case[]} */
const reading = (suite) => [
  ...READING.map(
    (step) =>
      /** @type {Case} */ ([`${speed(suite)}: ${GESTURE_NAMES[step]}, blank ms`, suite, `${step}.blank`]),
  ),
  [`${speed(suite)}: kB in all`, suite, "kB"],
];

/** @param {string} label @param {string} suite @returns {Case[]} */
const condition = (label, suite) => [
  [`${label}: first screen, ms`, suite, "open.wait"],
  [`${label}: Page Down, blank ms`, suite, "keys.blank"],
  [`${label}: jump, wait ms`, suite, "jump.wait"],
];

/** @param {string} label @param {string} suite @returns {Case[]} */
const hero = (label, suite) => [
  [`${label}: hero shows, ms`, suite, "hero"],
  [`${label}: app starts, ms`, suite, "start"],
];

/** By the section of the docs that shows them. @type {Record<string, Case[]>} */
export const CASES = {
  reading: READING_SUITES.flatMap(reading),
  skipping: [
    ["Jump: wait, ms", "jump", "jump.wait"],
    ["Jump: kB", "jump", "jump.kB"],
    ["Jump at 100 Mbit/s: wait, ms", "fast", "jump.wait"],
    ["Touch fling: wait, ms", "fling", "fling.wait"],
    ["Touch fling: blank ms", "fling", "fling.blank"],
    ["Touch fling: kB", "fling", "fling.kB"],
    ["Scripted fling: wait, ms", "fling", "glide.wait"],
    ["Scripted fling: blank ms", "fling", "glide.blank"],
    ["Scripted fling: kB", "fling", "glide.kB"],
  ],
  opening: [
    ["First screen, ms", "jump", "open.wait"],
    ["kB until the link is quiet", "jump", "open.kB"],
    ["First screen at 1.6 Mbit/s, ms", "read-1.6", "open.wait"],
    ["First screen at 100 Mbit/s, ms", "fast", "open.wait"],
  ],
  visit: [
    ["Cold visit, ms", "visit", "open.wait"],
    ["Cold visit with priorities, ms", "visit-priorities", "open.wait"],
    ["kB until the link is quiet", "visit", "open.kB"],
  ],
  hero: [
    ...hero(speed("hero"), "hero"),
    ...hero(`${speed("hero-priorities")} with priorities`, "hero-priorities"),
    ...hero(speed("hero-1.6"), "hero-1.6"),
    ["Requests for the hero", "hero", "heroRequests"],
  ],
  conditions: [
    ...condition("Priorities", "priorities"),
    ...condition("HTTP/1.1", "h1"),
    ...condition("Slow CPU", "slow-cpu"),
  ],
};

/** @type {Case[]} */
export const HEADLINE = [
  ["First screen, ms", "jump", "open.wait"],
  ["Blank time over five Page Downs, ms", "read-8", "keys.blank"],
  ["Blank time over four swipes, ms", "read-8", "swipe.blank"],
  ["Wait after a jump, ms", "jump", "jump.wait"],
  ["Wait after a touch fling, ms", "fling", "fling.wait"],
  ["Downloaded for that fling, kB", "fling", "fling.kB"],
];
