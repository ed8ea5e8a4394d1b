// The results as Markdown.
import { median } from "../results.js";
import { OURS, PHOTOS, SHARP, SUITES, TOOL_FORMATS, TOOL_SUITES } from "../suites.js";
import { figure, number, table } from "./format.js";
import { isMet } from "./targets.js";

/** @typedef {import("../results.js").Results} Results */

/** Measures of quality, which differ only in their decimals. */
const FINE_UNITS = ["dB", "%"];

/** @param {number} value @param {string} unit */
const amount = (value, unit) =>
  `${FINE_UNITS.includes(unit) ? value.toFixed(2) : number(value)} ${unit}`.trim();

/** @param {import("./targets.js").Target[]} targets */
export function verdicts(targets) {
  const rows = targets.map((target) => {
    const { name, unit, ours, against, rival, factor, slack, atLeast } = target;
    const limit = rival ? `${factor}x${slack ? ` + ${amount(slack, unit)}` : ""}` : amount(against, unit);
    return [
      name,
      amount(ours, unit),
      rival && `${amount(against, unit)} (${rival})`,
      rival && against > 0 ? `${(ours / against).toFixed(2)}x` : "",
      `${atLeast ? "≥" : "≤"} ${limit}`,
      isMet(target) ? "met" : "**missed**",
    ];
  });
  return table(["Case", OURS, "Against", "Ratio", "Target", "Result"], rows);
}

/**
 * A row for each case and a column for each subject.
 * @param {Results} results @param {import("./cases.js").Case[]} cases @param {boolean} ranges
 */
export function comparison({ suites }, cases, ranges = true) {
  const subjects = Object.keys(suites[cases[0][1]]);
  const rows = cases.map(([label, suite, metric]) => [
    label,
    ...subjects.map((subject) => {
      const runs = suites[suite][subject].map((run) => ({ [metric]: Math.round(run[metric]) }));
      return ranges ? figure(runs, metric) : number(median(runs, metric));
    }),
  ]);
  return table(["", ...subjects], rows);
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

/** @param {Results} results @param {string} sharpVersion */
export function tool({ suites }, sharpVersion) {
  const names = { [OURS]: "yew-lazy-images", [SHARP]: `${SHARP} ${sharpVersion}` };
  const rows = Object.entries(TOOL_SUITES).flatMap(([suite, widths]) =>
    Object.entries(names).map(([subject, name]) => {
      const runs = suites[suite][subject];
      const files = Object.keys(TOOL_FORMATS).flatMap((extension) => [
        figure(runs, `${extension}.kB`),
        ...["psnr", "ssim"].map((metric) => median(runs, `${extension}.${metric}`).toFixed(2)),
      ]);
      const unchanged = subject === OURS ? figure(runs, "unchanged") : "";
      return [widths.length, name, figure(runs, "cold"), unchanged, ...files, runs.length];
    }),
  );
  const files = Object.values(TOOL_FORMATS).flatMap((format) => [`${format}: kB`, "PSNR dB", "SSIM %"]);
  return table(["Widths", "Subject", "cold ms", "unchanged ms", ...files, "runs"], rows);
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
