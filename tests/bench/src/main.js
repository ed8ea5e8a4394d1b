import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildPages, buildSizes, buildTool } from "./build.js";
import { launch, measure } from "./measure.js";
import { DIST, TOOL } from "./paths.js";
import { writeDocs } from "./report/docs.js";
import { verdicts } from "./report/tables.js";
import { targets } from "./report/targets.js";
import { describeMachine, load, save } from "./results.js";
import { SUITES, TOOL_SUITES } from "./suites.js";
import { measureTool } from "./tool/measure.js";

const KNOWN = [...Object.keys(SUITES), ...Object.keys(TOOL_SUITES), "sizes"];

const USAGE = `usage: scripts/bench [OPTION]... [SUITE]...

Builds and measures the named suites, or all. Results gather in tests/bench/dist/results.json.

  --runs N       runs of each subject (default: from 1 to 7, by the suite)
  --no-build     measure the last build
  --no-run       only build, and report the last results
  --write-docs   rewrite the figures in docs/performance.md and the README

Suites: ${KNOWN.join(" ")}

The tool suites read the JPEG photos in the folder that PHOTOS names, or else fetch Debian's mate-backgrounds.`;

const FILE = join(DIST, "results.json");

/** @param {string[]} names @param {number | undefined} runs @param {import("./results.js").Results} results */
async function runSuites(names, runs, results) {
  if (!existsSync(join(DIST, "site/pages.js"))) throw new Error("nothing is built yet: leave out --no-build");
  const browser = await launch();
  try {
    results.machine = describeMachine(browser.version());
    for (const name of names) {
      const suite = SUITES[name];
      const subjects = Object.keys(suite.subjects);
      /** @type {import("./results.js").Runs} */
      const measured = Object.fromEntries(subjects.map((subject) => [subject, []]));
      const began = performance.now();
      for (let run = 0; run < (runs ?? suite.runs); run++) {
        // Each run starts with the next subject, so that none always follows the same one.
        for (const subject of subjects.map((_, n) => subjects[(n + run) % subjects.length])) {
          const figures = await measure(browser, suite, suite.subjects[subject]);
          measured[subject].push(figures);
          const line = Object.entries(figures).map(([metric, value]) => `${metric}=${+value.toFixed(1)}`);
          console.error(`${name}, ${subject}: ${line.join(" ")}`);
        }
      }
      console.error(`${name} took ${Math.round((performance.now() - began) / 1000)} s`);
      results.suites[name] = measured;
      save(FILE, results);
    }
  } finally {
    await browser.close();
  }
}

/** @param {string[]} names @param {number | undefined} runs @param {import("./results.js").Results} results */
async function runToolSuites(names, runs, results) {
  if (!existsSync(TOOL)) throw new Error("the picture tool is not built yet: leave out --no-build");
  for (const name of names) {
    results.suites[name] = await measureTool(name, runs);
    save(FILE, results);
  }
}

async function main() {
  const flag = /** @type {const} */ ({ type: "boolean" });
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { runs: { type: "string" }, "no-build": flag, "no-run": flag, "write-docs": flag, help: flag },
  });
  if (values.help) return console.log(USAGE);
  const unknown = positionals.find((name) => !KNOWN.includes(name));
  if (unknown) throw new Error(`there is no suite "${unknown}"\n\n${USAGE}`);
  if (values.runs !== undefined && !/^[1-9]\d*$/.test(values.runs)) {
    throw new Error(`--runs takes a whole number from 1 up, not "${values.runs}"`);
  }
  const chosen = positionals.length > 0 ? positionals : KNOWN;
  const suites = chosen.filter((name) => name in SUITES);
  const toolSuites = chosen.filter((name) => name in TOOL_SUITES);
  const runs = values.runs ? Number(values.runs) : undefined;

  mkdirSync(DIST, { recursive: true });
  if (!values["no-build"] && suites.length > 0) await buildPages();
  if (!values["no-build"] && toolSuites.length > 0) buildTool();
  if (!values["no-build"] && chosen.includes("sizes")) buildSizes();

  const results = load(FILE);
  const sizes = join(DIST, "sizes.json");
  if (existsSync(sizes)) results.sizes = JSON.parse(readFileSync(sizes, "utf8"));
  if (!values["no-run"] && suites.length > 0) await runSuites(suites, runs, results);
  if (!values["no-run"] && toolSuites.length > 0) await runToolSuites(toolSuites, runs, results);
  console.log(verdicts(targets(results)));
  if (values["write-docs"]) writeDocs(results);
}

main().catch((error) => {
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
});
