// One run of one subject, on a fresh page with a link of its own.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { GESTURES } from "./gestures.js";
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
  return chromium.launch({
    executablePath,
    args: ["--disable-quic", "--disable-gpu", "--enable-smooth-scrolling"],
  });
}

/**
 * @param {import("playwright-core").Browser} browser
 * @param {import("./suites.js").Suite} suite
 * @param {import("./suites.js").Entrant} entrant
 * @returns {Promise<Run>}
 */
export async function measure(
  browser,
  { protocol, megabits, steps, slowdown },
  { script, content, app, hero },
) {
  const server = await serve(protocol, megabits);
  const context = await browser.newContext({
    viewport: { width: 1280, height: 800 },
    ignoreHTTPSErrors: true,
    hasTouch: true,
  });
  try {
    const page = await context.newPage();
    /** @type {Promise<never>} */
    const failure = new Promise((_, reject) => page.on("pageerror", reject));
    const work = async () => {
      await page.goto(server.url);
      if (hero) return onHero(page, server, new URL(`/visit/${app}/${hero}`, server.url).href);
      if (app) return onVisit(page, server.link, new URL(`/visit/${app}`, server.url).href);
      if (!steps) await page.evaluate(() => window.cost.countCallbacks());
      await page.evaluate(async (url) => void (window.subject = await import(url)), `/${script}.js`);
      // Lets the new page's process settle, and lazysizes' throttle run out.
      await page.waitForTimeout(250);
      if (content.layout === "photos") return onOpening(page, content);
      return steps
        ? onLink(page, server, content, steps, slowdown)
        : onMainThread(page, server.link, content);
    };
    return await Promise.race([work(), failure]);
  } finally {
    await context.close();
    server.close();
  }
}

/** @param {Page} page @param {Awaited<ReturnType<typeof serve>>} server @param {Content} content @param {string[]} steps */
async function onLink(page, { link, repeated }, content, steps, slowdown = 1) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  /** @type {Run} */
  const run = { "open.wait": await page.evaluate((content) => window.pictures.open(content), content) };
  let carried = await link.quiet(QUIET.open);
  run["open.kB"] = carried / 1000;
  for (const step of steps) {
    await page.evaluate(() => window.pictures.follow());
    await GESTURES[step](page, devtools);
    const figures = await page.evaluate(() => window.pictures.followed());
    for (const [name, value] of Object.entries(figures)) run[`${step}.${name}`] = value;
    const bytes = await link.quiet(QUIET.scroll);
    run[`${step}.kB`] = (bytes - carried) / 1000;
    carried = bytes;
  }
  const shift = await page.evaluate(() => window.pictures.layoutShift());
  return { ...run, kB: carried / 1000, repeated: repeated(), shift };
}

/** A navigation to a whole app, none of whose files the browser has. @param {Page} page @param {import("./link.js").Link} link @param {string} url */
async function onVisit(page, link, url) {
  await page.goto(url);
  const wait = await page.evaluate(() => window.pictures.screenLoaded(0));
  return { "open.wait": wait, "open.kB": (await link.quiet(QUIET.scroll)) / 1000 };
}

/** The same, to an app that opens on a hero. @param {Page} page @param {Awaited<ReturnType<typeof serve>>} server @param {string} url */
async function onHero(page, { link, heroRequests }, url) {
  await page.goto(url);
  const times = await page.evaluate(() => window.hero.times());
  await link.quiet(QUIET.scroll);
  return { ...times, heroRequests: heroRequests() };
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
