// How yew-lazy compares with `<img loading="lazy">`, in words.
import { median } from "../results.js";
import { GROUPED, NATIVE, OURS, READING } from "../suites.js";
import { table } from "./format.js";
import { TWO_FRAMES_MS } from "./targets.js";

/** A difference of less than this share is noise. */
const LEVEL = 0.05;

const BLANK = READING.map((step) => `${step}.blank`);

/**
 * The situation, its suite, what is compared, the metrics that add up to it, and that of its bytes.
 * @type {[string, string, string, string[], string?, string?][]}
 */
const ROWS = [
  ["Reading at 1.6 Mbit/s", "read-1.6", "blank time", BLANK, "kB"],
  ["Reading at 8 Mbit/s", "read-8", "blank time", BLANK, "kB"],
  ["Reading at 100 Mbit/s", "read-100", "blank time", BLANK, "kB"],
  ["A jump down the page", "jump", "wait", ["jump.wait"], "jump.kB"],
  ["A jump, server with priorities", "priorities", "wait", ["jump.wait"], "jump.kB"],
  ["A long touch fling", "fling", "wait", ["fling.wait"], "fling.kB"],
  ["First screen", "jump", "wait", ["open.wait"], "open.kB"],
  ["First screen, server with priorities", "priorities", "wait", ["open.wait"], "open.kB"],
  ["First screen, HTTP/1.1", "h1", "wait", ["open.wait"], "open.kB"],
  ["First screen at 100 Mbit/s", "fast", "wait", ["open.wait"], "open.kB"],
  ["A cold visit", "visit", "wait", ["open.wait"], "open.kB"],
  ["A cold visit, server with priorities", "visit-priorities", "wait", ["open.wait"], "open.kB"],
  ["Scrolling 10,000 images", "images", "CPU", ["frame"]],
  ["Scrolling 10,000 images in groups", "images", "CPU", ["frame"], undefined, GROUPED],
];

/** Losses are bold. @param {number} ours @param {number} native @param {string} what @param {number} slack */
function inWords(ours, native, what, slack = 0) {
  if (Math.abs(ours - native) <= Math.max(slack, LEVEL * native)) return `the same ${what}`;
  if (native === 0) return `**some ${what}, where native has none**`;
  const percent = Math.round(100 * Math.abs(ours / native - 1));
  if (ours > native) return `**${percent}% more ${what}**`;
  return percent === 100 ? `no ${what}` : `${percent}% less ${what}`;
}

/** @param {import("../results.js").Results} results */
export function summary({ suites }) {
  const rows = ROWS.map(([situation, suite, what, metrics, bytes, subject = OURS]) => {
    /** @param {string[]} metrics */
    const both = (metrics) =>
      [subject, NATIVE].map((name) =>
        metrics.reduce((sum, metric) => sum + median(suites[suite][name], metric), 0),
      );
    const [[ours, native], [ourBytes, nativeBytes]] = [both(metrics), both(bytes ? [bytes] : [])];
    return [
      situation,
      inWords(ours, native, what, metrics === BLANK ? TWO_FRAMES_MS : 0),
      bytes ? inWords(ourBytes, nativeBytes, "data") : "",
    ];
  });
  return table(["Against native", "Time", "Download"], rows);
}
