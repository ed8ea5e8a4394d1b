// The targets, and how the results compare with them.
import { median } from "../results.js";
import { GROUPED, NATIVE, OURS, PHOTOS, ROW_PEERS, SCRIPT_PEERS, SUITES } from "../suites.js";

/** @typedef {import("../results.js").Results} Results */
/**
 * `ours` may be at most `factor` times `against`.
 * @typedef {{ name: string, unit: string, ours: number, against: number, rival: string, factor: number }} Target
 */

export const PROTOCOLS = { h2: "HTTP/2", h1: "HTTP/1.1" };

/** @param {Target} target */
export const isMet = ({ ours, against, factor }) => ours <= against * factor;

/**
 * Compares with the best of `peers`. Nothing, if the suite has not been run.
 * @param {Results} results @param {string} suite @param {string} metric @param {string[]} peers
 * @param {Pick<Target, "name" | "unit" | "factor">} target @returns {Target[]}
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
export function linkTargets(results) {
  /** @type {[string, string, string, number][]} */
  const cases = [
    ["First screen", "open.wait", "ms", 0.95],
    ["First screen, bytes", "open.kB", "kB", 1.25],
    ["After a fling", "fling.wait", "ms", 0.6],
    ["Fling, bytes", "fling.kB", "kB", 0.7],
    ["After a jump", "jump.wait", "ms", 0.7],
  ];
  return Object.entries(PROTOCOLS).flatMap(([suite, protocol]) => {
    const read = results.suites[`${suite}-read`];
    return [
      ...cases.flatMap(([name, metric, unit, factor]) =>
        versus(results, suite, metric, [...SCRIPT_PEERS, NATIVE], {
          name: `${name}, ${protocol}`,
          unit,
          factor,
        }),
      ),
      ...(read ? [budget(`Blank while reading, ${protocol}`, "%", median(read[OURS], "read.share"), 0)] : []),
    ];
  });
}

/** The other links and scroll shapes, one for each step. */
export const OTHER_CASES = ["shapes", "sideways", "fast", "slow"].flatMap((suite) => {
  const { steps = [], megabits } = SUITES[suite];
  return (megabits === 10 ? steps : ["open", ...steps]).map((step) => ({
    suite,
    step,
    name: `${step}, ${megabits} Mbit/s`,
    metric: step === "open" ? "open.wait" : `${step}.blank`,
  }));
});

/** @param {Results} results */
export const otherTargets = (results) =>
  OTHER_CASES.flatMap(({ suite, name, metric }) =>
    versus(results, suite, metric, SCRIPT_PEERS, { name: `Blank time: ${name}`, unit: "ms", factor: 1.1 }),
  );

/** @param {Results} results */
export function costTargets(results) {
  /** @type {[string, string, number, string][]} */
  const cases = [
    ["Mount 10,000 rows", "mount", 0.8, OURS],
    ["A frame at 10,000 rows", "frame", 0.5, OURS],
    ["A frame at 10,000 rows, grouped", "frame", 0.15, GROUPED],
  ];
  const targets = cases.flatMap(([name, metric, factor, subject]) =>
    versus(results, "rows-10000", metric, ROW_PEERS, { name, unit: "ms", factor }, subject),
  );
  const [some, many] = ["rows-10000", "rows-100000"].map((suite) => results.suites[suite]?.[GROUPED]);
  for (const [metric, unit] of some && many
    ? [
        ["mount", "ms"],
        ["memory", "MB"],
      ]
    : []) {
    const [ours, against] = [median(many, metric), median(some, metric)];
    targets.push({
      name: `100,000 grouped rows, ${metric}`,
      unit,
      ours,
      against,
      rival: "10,000 rows",
      factor: 10,
    });
  }
  return targets;
}

/** @param {Results} results */
export function photoTargets(results) {
  const [some, many] = [results.suites.photos, results.suites["photos-10000"]];
  const pages = Object.keys(PHOTOS).filter((page) => page !== NATIVE && page !== "all one size");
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

/** @param {Results} results */
export function budgets({ suites, sizes }) {
  const runs = Object.values(suites).flatMap((runs) => [runs[OURS] ?? [], runs[GROUPED] ?? []].flat());
  /** @param {string} name @param {string} metric */
  const none = (name, metric) => {
    const values = runs.filter((run) => metric in run).map((run) => run[metric]);
    return values.length > 0 ? [budget(name, "", Math.max(...values), 0)] : [];
  };
  return [
    ...none("Callbacks on an idle page, worst run", "idle"),
    ...none("Rows with the wrong class, worst run", "wrong"),
    ...none("Layout shift, worst run", "shift"),
    ...(sizes
      ? [
          budget("Size added by `use_in_view`", "kB", sizes.inView / 1000, 8),
          budget("Size added by `LazyImg`", "kB", sizes.image / 1000, 25),
          budget("Size of the gallery's wasm", "kB", sizes.gallery / 1000, 400),
        ]
      : []),
  ];
}
