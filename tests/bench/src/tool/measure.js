// yew-lazy-images beside sharp, on the same photos, widths and formats.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { join, parse } from "node:path";
import { fileURLToPath } from "node:url";
import sharp from "sharp";
import { DIST, TOOL } from "../paths.js";
import { OURS, SHARP, TOOL_FORMATS, TOOL_SUITES } from "../suites.js";
import { photosFolder } from "./photos.js";
import { psnr, shrink, ssim } from "./quality.js";

/** @typedef {import("../results.js").Run} Run */

const WORK = join(DIST, "tool");
const STOPWATCH = fileURLToPath(new URL("stopwatch.js", import.meta.url));
const [OUT, CACHE] = [join(WORK, "out"), join(WORK, "cache")];

/** @param {() => unknown} work */
async function timed(work) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

/** @param {string} folder */
const jpegs = (folder) => readdirSync(folder).filter((name) => /\.jpe?g$/i.test(name));

/** The time is that of the whole process. @param {string} photos @param {number[]} widths @returns {Promise<Run>} */
async function ours(photos, widths) {
  const flags = [
    "--out",
    OUT,
    "--cache",
    CACHE,
    "--module",
    join(WORK, "images.rs"),
    "--widths",
    `${widths}`,
  ];
  const run = () =>
    Number(execFileSync(process.execPath, [STOPWATCH, TOOL, photos, ...flags], { encoding: "utf8" }));
  const cold = run();
  // Trunk starts each build with an empty staging folder.
  rmSync(OUT, { recursive: true });
  return { cold, unchanged: run() };
}

/** All at once, to keep every core busy. Node's start is not counted. @param {string} photos @param {number[]} widths @returns {Promise<Run>} */
async function peer(photos, widths) {
  /** @param {string} name */
  const make = async (name) => {
    const photo = sharp(join(photos, name), { autoOrient: true });
    const { width: own } = (await photo.metadata()).autoOrient;
    const files = [...new Set(widths.map((width) => Math.min(width, own)))].flatMap((width) =>
      Object.keys(TOOL_FORMATS).map((extension) =>
        photo
          .clone()
          .resize({ width })
          .toFile(join(OUT, `${parse(name).name}-${"0".repeat(10)}-${width}.${extension}`)),
      ),
    );
    await Promise.all(files);
  };
  // It would otherwise remember the last run's work.
  sharp.cache(false);
  sharp.cache(true);
  return { cold: await timed(() => Promise.all(jpegs(photos).map(make))) };
}

/** @param {string} file */
async function read(file) {
  const { data, info } = await sharp(file, { autoOrient: true }).raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}

/** The bytes and the mean quality of what is in the output folder. @param {string} photos @returns {Promise<Run>} */
async function judge(photos) {
  const letters = (/** @type {string} */ name) => name.toLowerCase().replace(/[^a-z0-9]/g, "");
  const names = readdirSync(OUT);
  /** @type {Run} */
  const run = { files: names.length };
  for (const name of jpegs(photos)) {
    const photo = await read(join(photos, name));
    const own = names.filter(
      (file) => letters(file.replace(/-\w+-\d+\.\w+$/, "")) === letters(parse(name).name),
    );
    if (own.length === 0) throw new Error(`nothing was made of ${name}`);
    /** @type {Record<number, import("./quality.js").Picture>} */
    const references = {};
    for (const file of own) {
      const made = await read(join(OUT, file));
      const reference = (references[made.width] ??= shrink(photo, made.width, made.height));
      const share = Object.keys(TOOL_FORMATS).length / names.length;
      const figures = {
        kB: statSync(join(OUT, file)).size / 1000,
        psnr: psnr(reference, made) * share,
        ssim: ssim(reference, made) * share * 100,
      };
      for (const [metric, value] of Object.entries(figures)) {
        const key = `${parse(file).ext.slice(1)}.${metric}`;
        run[key] = (run[key] ?? 0) + value;
      }
    }
  }
  return run;
}

/** @param {string} suite @param {number} runs @returns {Promise<import("../results.js").Runs>} */
export async function measureTool(suite, runs = 7) {
  const [photos, widths] = [photosFolder(), TOOL_SUITES[suite]];
  const subjects = Object.entries({ [OURS]: ours, [SHARP]: peer });
  /** @type {import("../results.js").Runs} */
  const measured = { [OURS]: [], [SHARP]: [] };
  for (let run = 0; run < runs; run++) {
    for (const [subject, make] of run % 2 ? [...subjects].reverse() : subjects) {
      rmSync(WORK, { recursive: true, force: true });
      mkdirSync(OUT, { recursive: true });
      const times = await make(photos, widths);
      // Every run makes the same files, so only the first is judged.
      const figures = { ...(measured[subject][0] ?? (await judge(photos))), ...times };
      measured[subject].push(figures);
      const line = Object.entries(figures).map(([metric, value]) => `${metric}=${+value.toFixed(3)}`);
      console.error(`${suite}, ${subject}: ${line.join(" ")}`);
    }
  }
  return measured;
}
