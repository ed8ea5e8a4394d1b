// The results as Markdown.
import { median } from "../results.js";
import { LATENCY, PICTURE_BYTES } from "../server.js";
import { OURS, PHOTOS, SCRIPT_PEERS, SUITES } from "../suites.js";
import { figure, number, table } from "./format.js";
import {
  OTHER_CASES,
  PROTOCOLS,
  budgets,
  costTargets,
  isMet,
  linkTargets,
  otherTargets,
  photoTargets,
} from "./targets.js";

/** @typedef {import("../results.js").Results} Results */
/** @typedef {import("./targets.js").Target} Target */

/** @param {Target} target */
const ratio = ({ ours, against, rival }) => (rival && against > 0 ? `${(ours / against).toFixed(2)}x` : "");

/** @param {number} value @param {string} unit */
const amount = (value, unit) => `${number(value)} ${unit}`.replace(" %", "%").trim();

/** @param {Results} results */
const allTargets = (results) =>
  [linkTargets, otherTargets, costTargets, photoTargets, budgets].flatMap((targets) => targets(results));

/** The cells under Ratio, Target and Result. @param {Target} target */
function judgement(target) {
  const limit = target.rival ? `${target.factor}x` : amount(target.against, target.unit);
  return [ratio(target), `≤ ${limit}`, isMet(target) ? "met" : "**missed**"];
}

/** For the docs, whose other tables hold the figures. @param {Results} results */
export const verdicts = (results) =>
  table(
    ["Case", "Against", "Ratio", "Target", "Result"],
    allTargets(results).map((target) => [target.name, target.rival, ...judgement(target)]),
  );

/** @param {Results} results */
export function verdictsWithFigures(results) {
  const rows = allTargets(results).map((target) => {
    const { name, unit, ours, against, rival } = target;
    return [name, amount(ours, unit), rival && `${amount(against, unit)} (${rival})`, ...judgement(target)];
  });
  return table(["Case", OURS, "Against", "Ratio", "Target", "Result"], rows);
}

/** @param {Results} results */
export function headline(results) {
  const times = linkTargets(results).filter(({ name, rival }) => rival && name.endsWith(PROTOCOLS.h2));
  const rows = [...times, ...costTargets(results).slice(0, 3)].map((target) => {
    const { name, unit, ours, against, rival } = target;
    return [name, `${number(ours)} ${unit}`, `${number(against)} ${unit} (${rival})`, ratio(target)];
  });
  return table(["Case", OURS, "Best peer", "Ratio"], rows);
}

/** @param {Results} results */
export function link({ suites }) {
  const limit = LATENCY + (16 * PICTURE_BYTES) / (SUITES.h2.megabits * 125);
  const metrics = ["open.wait", "open.total", "open.kB", "fling.wait", "fling.kB", "jump.wait"];
  const columns = [
    "open ms",
    "open with mount ms",
    "open kB",
    "fling ms",
    "fling kB",
    "jump ms",
    "read blank %",
  ];
  const tables = Object.entries(PROTOCOLS).map(([suite, protocol]) => {
    const read = suites[`${suite}-read`];
    const rows = Object.entries(suites[suite]).map(([subject, runs]) => [
      subject,
      ...metrics.map((metric) => figure(runs, metric)),
      figure(read[subject], "read.share"),
      `${runs.length} (read: ${read[subject].length})`,
    ]);
    const bound = ["The link's limit", limit, limit, (16 * PICTURE_BYTES) / 1000, "", "", limit, "", ""];
    return table([protocol, ...columns, "runs"], [...rows, bound]);
  });
  return tables.join("\n\n");
}

/** @param {Results} results */
export function others({ suites }) {
  const subjects = [OURS, ...SCRIPT_PEERS];
  const rows = OTHER_CASES.map(({ suite, step, name, metric }) => [
    name,
    ...subjects.map((subject) => {
      const runs = suites[suite][subject];
      return step === "open"
        ? figure(runs, metric)
        : `${figure(runs, metric)} / ${number(median(runs, `${step}.wait`))}`;
    }),
    suites[suite][OURS].length,
  ]);
  return table(["Blank time / wait after the stop, ms", ...subjects, "runs"], rows);
}

/** @param {Results} results */
export function cost({ suites }) {
  const rows = Object.entries(SUITES).flatMap(([suite, { steps, subjects }]) =>
    Object.entries(steps || suite.startsWith("photos") ? {} : subjects).map(([subject, { content }]) => [
      `${number(content.count)} ${content.layout === "rows" ? "rows" : "images"}${content.fluid ? ", fluid" : ""}`,
      subject,
      ...["mount", "frame", "memory", "idle", "wrong"].map((metric) =>
        figure(suites[suite][subject], metric),
      ),
      suites[suite][subject].length,
    ]),
  );
  return table(
    ["Page", "Subject", "mount ms", "ms a frame", "memory MB", "idle callbacks", "wrong rows", "runs"],
    rows,
  );
}

/** @param {Results} results */
export function photos({ suites }) {
  const rows = Object.keys(PHOTOS).map((page) => {
    const both = [suites.photos[page], suites["photos-10000"][page]];
    const figures = both.flatMap((runs) => [figure(runs, "cpu"), figure(runs, "first")]);
    return [page, ...figures, both.map((runs) => runs.length).join(", ")];
  });
  return table(
    ["Page", "1,000: CPU ms", "first screen ms", "10,000: CPU ms", "first screen ms", "runs"],
    rows,
  );
}

/** @param {import("../results.js").Sizes} sizes */
export const size = ({ base, inView, image, gallery }) =>
  table(
    ["Gzipped", "kB"],
    [
      ["A minimal Yew app, wasm and JS glue", number(base / 1000)],
      ["Added by `use_in_view`", number(inView / 1000)],
      ["Added by `LazyImg`", number(image / 1000)],
      ["The gallery's wasm", number(gallery / 1000)],
    ],
  );
