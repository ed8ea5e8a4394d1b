// The raw figures of every run, and the statistics over them.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { cpus, totalmem, type } from "node:os";

/** @typedef {Record<string, number>} Run */
/** @typedef {Record<string, Run[]>} Runs By subject. */
/** @typedef {{ base: number, inView: number, image: number, gallery: number }} Sizes Gzipped bytes. */
/** @typedef {{ machine?: string, sizes?: Sizes, suites: Record<string, Runs> }} Results */

/** @param {string} file @returns {Results} */
export const load = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : { suites: {} });

/** One line for each run. @param {string} file @param {Results} results */
export function save(file, results) {
  const text = JSON.stringify(
    results,
    (_, value) => (typeof value === "number" ? +value.toFixed(3) : value),
    1,
  );
  writeFileSync(file, `${text.replace(/\{[^{}]*\}/g, (run) => run.replace(/\s+/g, " "))}\n`);
}

/** @param {string} browser Its version. */
export function describeMachine(browser) {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `Headless Chromium ${browser} on ${type()}, ${cpus().length} cores (${cpus()[0].model.trim()}), ${memory} GiB`;
}

/** @param {Run[]} runs @param {string} metric */
export function spread(runs, metric) {
  const values = runs.map((run) => run[metric]).sort((a, b) => a - b);
  if (values.length === 0 || !values.every(Number.isFinite)) throw new Error(`no figures for ${metric}`);
  const middle = (values.length - 1) / 2;
  const median = (values[Math.floor(middle)] + values[Math.ceil(middle)]) / 2;
  return { median, least: values[0], most: values[values.length - 1] };
}

/** @param {Run[]} runs @param {string} metric */
export const median = (runs, metric) => spread(runs, metric).median;
