// Rewrites what stands between `<!-- bench:NAME -->` and `<!-- /bench -->` in the docs.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BENCH, ROOT } from "../paths.js";
import { save } from "../results.js";
import { SUITES, TOOL_SUITES } from "../suites.js";
import { CASES, HEADLINE } from "./cases.js";
import { chart } from "./chart.js";
import { summary } from "./summary.js";
import { comparison, cost, photos, size, tool } from "./tables.js";

/** @param {import("../results.js").Results} results */
export function writeDocs(results) {
  const missing = Object.keys({ ...SUITES, ...TOOL_SUITES }).filter((name) => !results.suites[name]);
  if (missing.length > 0 || !results.sizes) {
    throw new Error(
      `the docs need every suite; still to run: ${missing.join(" ")}${results.sizes ? "" : " sizes"}`,
    );
  }
  const { dependencies } = JSON.parse(readFileSync(join(BENCH, "package.json"), "utf8"));
  const peers = ["vanilla-lazyload", "lazysizes", "react-intersection-observer", "react"];
  const hooks = /yew-hooks = "=(.*)"/.exec(readFileSync(join(BENCH, "apps/Cargo.toml"), "utf8"))?.[1];
  const versions = peers.map((name) => `${name} ${dependencies[name]}`).join(", ");
  /** @type {Record<string, string>} */
  const sections = {
    machine: `${results.machine}.\nPeers: ${versions}, yew-hooks ${hooks}.`,
    headline: comparison(results, HEADLINE, false),
    summary: summary(results),
    ...Object.fromEntries(Object.entries(CASES).map(([name, cases]) => [name, comparison(results, cases)])),
    cost: cost(results),
    photos: photos(results),
    tool: tool(results, dependencies.sharp),
    size: size(results.sizes),
  };
  for (const file of ["docs/performance.md", "README.md"].map((name) => join(ROOT, name))) {
    const text = readFileSync(file, "utf8").replace(
      /<!-- bench:(\w+) -->[^]*?<!-- \/bench -->/g,
      (_, name) => {
        if (!(name in sections)) throw new Error(`${file} asks for an unknown section, "${name}"`);
        return `<!-- bench:${name} -->\n\n${sections[name]}\n\n<!-- /bench -->`;
      },
    );
    writeFileSync(file, text);
  }
  writeFileSync(join(ROOT, "docs/performance.svg"), chart(results));
  save(join(BENCH, "results.json"), results);
}
