// One run of one subject, on a fresh page with a link of its own.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { serve } from "./server.js";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {import("./results.js").Run} Run */

/** Milliseconds without a request after which the link is quiet. lazysizes widens its margin after a second. */
const QUIET = { open: 700, scroll: 300 };
const FRAMES = 60;

export function launch() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const paths = names.flatMap((name) =>
    (process.env.PATH ?? "").split(delimiter).map((dir) => join(dir, name)),
  );
  const executablePath = process.env.CHROME ?? paths.find((path) => existsSync(path));
  if (!executablePath) throw new Error("found no Chromium on PATH: install it, or set CHROME to its path");
  return chromium.launch({ executablePath, args: ["--disable-quic", "--disable-gpu"] });
}

/**
 * @param {import("playwright-core").Browser} browser
 * @param {import("./suites.js").Suite} suite
 * @param {import("./suites.js").Entrant} entrant
 * @returns {Promise<Run>}
 */
export async function measure(browser, { protocol, megabits, steps }, { script, content }) {
  const server = await serve(protocol, megabits);
  const context = await browser.newContext({
    viewport: { width: 1280, height: 800 },
    ignoreHTTPSErrors: true,
  });
  try {
    const page = await context.newPage();
    /** @type {Promise<never>} */
    const failure = new Promise((_, reject) => page.on("pageerror", reject));
    const work = async () => {
      await page.goto(server.url);
      if (!steps) await page.evaluate(() => window.cost.countCallbacks());
      await page.evaluate(async (url) => void (window.subject = await import(url)), `/${script}.js`);
      // Lets the new page's process settle, and lazysizes' throttle run out.
      await page.waitForTimeout(250);
      if (content.layout === "photos") return onOpening(page, content);
      return steps ? onLink(page, server.link, content, steps) : onMainThread(page, server.link, content);
    };
    return await Promise.race([work(), failure]);
  } finally {
    await context.close();
    server.close();
  }
}

/** @param {Page} page @param {import("./link.js").Link} link @param {Content} content @param {string[]} steps */
async function onLink(page, link, content, steps) {
  /** @type {Run} */
  const run = {};
  let carried = 0;
  for (const step of ["open", ...steps]) {
    const figures = await (step === "open"
      ? page.evaluate((content) => window.pictures.open(content), content)
      : page.evaluate((step) => window.pictures.scroll(step), step));
    for (const [name, value] of Object.entries(figures)) run[`${step}.${name}`] = value;
    if (step === steps.at(-1)) break;
    const bytes = await link.quiet(step === "open" ? QUIET.open : QUIET.scroll);
    run[`${step}.kB`] = (bytes - carried) / 1000;
    carried = bytes;
  }
  return { ...run, shift: await page.evaluate(() => window.pictures.layoutShift()) };
}

/** Instruments for the page's main thread. @param {Page} page */
async function mainThread(page) {
  const devtools = await page.context().newCDPSession(page);
  // Thread time leaves out the time that other processes had the core.
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  /** @param {string} name */
  const metric = async (name) => {
    const { metrics } = await devtools.send("Performance.getMetrics");
    return metrics.find((metric) => metric.name === name)?.value ?? NaN;
  };
  /** @param {() => Promise<unknown>} work */
  const busy = async (work) => {
    const before = await metric("TaskDuration");
    await work();
    return ((await metric("TaskDuration")) - before) * 1000;
  };
  return { devtools, metric, busy };
}

/** @param {Page} page @param {Content} content */
async function onOpening(page, content) {
  const { busy } = await mainThread(page);
  let first = NaN;
  const cpu = await busy(
    async () => (first = await page.evaluate((content) => window.photos.open(content), content)),
  );
  return { cpu, first };
}

/** @param {Page} page @param {import("./link.js").Link} link @param {Content} content */
async function onMainThread(page, link, content) {
  const { devtools, metric, busy } = await mainThread(page);
  const mount = await busy(() => page.evaluate((content) => window.cost.fill(content), content));
  await devtools.send("HeapProfiler.collectGarbage");
  const wasm = await page.evaluate(() => window.subject.wasmBytes?.() ?? 0);
  const memory = (wasm + (await metric("JSHeapUsedSize"))) / 1e6;
  const frame = (await busy(() => page.evaluate((frames) => window.cost.scroll(frames), FRAMES))) / FRAMES;
  await page.evaluate((content) => window.cost.settled(content), content);
  await link.quiet(QUIET.scroll);
  const idle = await page.evaluate(() => window.cost.idle(500));
  return {
    mount,
    frame,
    memory,
    idle,
    wrong: await page.evaluate((content) => window.cost.wrongRows(content), content),
  };
}
