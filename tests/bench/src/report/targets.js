// The targets, and how the results compare with them.
import { median } from "../results.js";
import {
  GROUPED,
  NATIVE,
  OURS,
  PEERS,
  PHOTOS,
  PRELOADED,
  READING,
  ROW_PEERS,
  SHARP,
  TOOL_FORMATS,
  TOOL_SUITES,
} from "../suites.js";
import { GESTURE_NAMES, READING_SUITES, speed } from "./cases.js";

/** @typedef {import("../results.js").Results} Results */
/**
 * `ours` may be at most `factor` times `against`, plus `slack`. With `atLeast`, that is the least that it may be.
 * @typedef {{ name: string, unit: string, ours: number, against: number, rival: string, factor: number,
 *   slack?: number, atLeast?: boolean }} Target
 */

export const TWO_FRAMES_MS = 33;

/** @param {Target} target */
export const isMet = ({ ours, against, factor, slack = 0, atLeast }) =>
  atLeast ? ours >= against * factor : ours <= against * factor + slack;

/**
 * Compares with the best of `peers`. Nothing, if the suite has not been run.
 * @param {Results} results @param {string} suite @param {string} metric @param {string[]} peers
 * @param {Pick<Target, "name" | "unit" | "factor" | "slack" | "atLeast">} target @returns {Target[]}
 */
function versus({ suites }, suite, metric, peers, target, subject = OURS) {
  const runs = suites[suite];
  if (!runs) return [];
  const [rival] = [...peers].sort((a, b) => median(runs[a], metric) - median(runs[b], metric));
  return [{ ...target, ours: median(runs[subject], metric), against: median(runs[rival], metric), rival }];
}

/** @param {string} name @param {string} unit @param {number} ours @param {number} against @returns {Target} */
const budget = (name, unit, ours, against) => ({ name, unit, ours, against, rival: "", factor: 1 });

/** @param {Results} results */
function readingTargets(results) {
  return READING_SUITES.flatMap((suite) => [
    ...READING.flatMap((step) =>
      versus(results, suite, `${step}.blank`, PEERS, {
        name: `${GESTURE_NAMES[step]} at ${speed(suite)}, blank`,
        unit: "ms",
        factor: 1,
        slack: TWO_FRAMES_MS,
      }),
    ),
    ...versus(results, suite, "kB", [NATIVE], {
      name: `Reading at ${speed(suite)}, bytes`,
      unit: "kB",
      factor: 1,
    }),
  ]);
}

/** @param {Results} results */
function linkTargets(results) {
  /** @type {[string, string, string, number, string[]][]} */
  const cases = [
    ["First screen", "jump", "open.wait", 1, PEERS],
    ["First screen, bytes", "jump", "open.kB", 1, [NATIVE]],
    ["After a jump", "jump", "jump.wait", 0.7, PEERS],
    ["After a touch fling", "fling", "fling.wait", 0.6, PEERS],
    ["Touch fling, bytes", "fling", "fling.kB", 0.8, PEERS],
    ["After a scripted fling", "fling", "glide.wait", 0.6, PEERS],
    ["Scripted fling, bytes", "fling", "glide.kB", 0.8, PEERS],
  ];
  return cases.flatMap(([name, suite, metric, factor, peers]) =>
    versus(results, suite, metric, peers, { name, unit: metric.endsWith("kB") ? "kB" : "ms", factor }),
  );
}

/** @param {Results} results */
function costTargets(results) {
  /** @type {[string, string, number, string][]} */
  const cases = [
    ["Mount 10,000 rows", "mount", 0.8, OURS],
    ["A frame at 10,000 rows", "frame", 1, OURS],
    ["A frame at 10,000 rows, grouped", "frame", 0.15, GROUPED],
  ];
  const images = results.suites.images?.[OURS];
  return [
    ...cases.flatMap(([name, metric, factor, subject]) =>
      versus(results, "rows", metric, ROW_PEERS, { name, unit: "ms", factor }, subject),
    ),
    ...(images ? [budget("Memory for 10,000 `LazyImg`", "MB", median(images, "memory"), 30)] : []),
  ];
}

/** @param {Results} results */
function photoTargets(results) {
  const [some, many] = [results.suites.photos, results.suites["photos-10000"]];
  const pages = Object.keys(PHOTOS).filter((page) => page !== NATIVE);
  return pages.flatMap((page) => {
    /** @param {string} what @param {string} metric @param {number} factor */
    const toNative = (what, metric, factor) =>
      versus(
        results,
        "photos",
        metric,
        [NATIVE],
        { name: `1,000 photos, ${page}: ${what}`, unit: "ms", factor },
        page,
      );
    const targets = [
      ...toNative("CPU", "cpu", page === "own sizes" ? 1.5 : 1.75),
      ...toNative("first screen", "first", 1.25),
    ];
    if (some && many) {
      const [ours, against] = [median(many[page], "cpu"), median(some[page], "cpu")];
      targets.push({
        name: `10,000 photos, ${page}: CPU`,
        unit: "ms",
        ours,
        against,
        rival: "1,000 photos",
        // About ten times, with the room that the plain page needs too.
        factor: 12,
      });
    }
    return targets;
  });
}

/** @param {Results} results @returns {Target[]} */
function toolTargets(results) {
  return Object.entries(TOOL_SUITES).flatMap(([suite, widths]) => {
    const runs = results.suites[suite]?.[OURS];
    if (!runs) return [];
    const label = `Photos in ${widths.length} widths`;
    /** @param {string} what @param {string} metric @param {string} unit @param {number} factor */
    const toSharp = (what, metric, unit, factor, atLeast = false) =>
      versus(results, suite, metric, [SHARP], { name: `${label}: ${what}`, unit, factor, atLeast });
    const [ours, against] = [median(runs, "unchanged"), median(runs, "cold")];
    return [
      ...toSharp("cold", "cold", "ms", 0.9),
      { name: `${label}: unchanged`, unit: "ms", ours, against, rival: "cold", factor: 0.03 },
      ...Object.entries(TOOL_FORMATS).flatMap(([extension, format]) => [
        ...toSharp(`${format} bytes`, `${extension}.kB`, "kB", 1.05),
        ...toSharp(`${format} PSNR`, `${extension}.psnr`, "dB", 1, true),
        ...toSharp(`${format} SSIM`, `${extension}.ssim`, "%", 1, true),
      ]),
    ];
  });
}

/** @param {Results} results */
function budgets({ suites, sizes }) {
  const runs = Object.values(suites).flatMap((runs) =>
    [OURS, GROUPED, PRELOADED].flatMap((subject) => runs[subject] ?? []),
  );
  /** @param {string} name @param {string} metric */
  const worst = (name, metric, limit = 0) => {
    const values = runs.filter((run) => metric in run).map((run) => run[metric]);
    return values.length > 0 ? [budget(name, "", Math.max(...values), limit)] : [];
  };
  return [
    ...worst("Pictures requested twice, worst run", "repeated"),
    ...worst("Requests for the hero, worst run", "heroRequests", 1),
    ...worst("Callbacks on an idle page, worst run", "idle"),
    ...worst("Rows with the wrong class, worst run", "wrong"),
    ...worst("Layout shift, worst run", "shift"),
    ...(sizes
      ? [
          budget("Size added by `use_in_view`", "kB", sizes.inView / 1000, 11),
          budget("Size added by `LazyImg`", "kB", sizes.image / 1000, 45),
        ]
      : []),
  ];
}

/** @param {Results} results */
export const targets = (results) =>
  [readingTargets, linkTargets, costTargets, photoTargets, toolTargets, budgets].flatMap((some) =>
    some(results),
  );
