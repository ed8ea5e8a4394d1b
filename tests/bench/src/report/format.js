import { spread } from "../results.js";

/** Whole from 100 up, one decimal from 1 up, and two digits below that. @param {number} value */
export function number(value) {
  const digits = value < 1 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: value < 100 ? 1 : 0 };
  return value.toLocaleString("en", digits);
}

/** The median, and the range if there is one. @param {import("../results.js").Run[]} runs @param {string} metric */
export function figure(runs, metric) {
  const { median, least, most } = spread(runs, metric);
  return number(median) + (number(least) === number(most) ? "" : ` (${number(least)}–${number(most)})`);
}

/** @param {string[]} head @param {(string | number)[][]} rows */
export const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
