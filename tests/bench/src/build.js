// Builds the pages and the picture tool in release mode, and weighs the apps.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import { BENCH, DIST, ROOT, TOOL_TARGET } from "./paths.js";

const SITE = join(DIST, "site");

/** @param {string} command @param {string[]} args */
const run = (command, args) =>
  execFileSync(command, args, {
    cwd: ROOT,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
    maxBuffer: 1e8,
  });

/** The flags that the gallery's page has Trunk pass to wasm-opt. */
function galleryFlags() {
  const flags = /data-wasm-opt-params="(.*?)"/.exec(readFileSync(join(ROOT, "index.html"), "utf8"));
  if (!flags) throw new Error("index.html has no data-wasm-opt-params");
  return flags[1].split(" ");
}

/**
 * The steps that Trunk takes for a release.
 * @param {string} crate @param {string} bin @param {string} out @param {string[]} flags For wasm-opt.
 */
function buildApp(crate, bin, out, flags = ["--enable-bulk-memory", "--enable-nontrapping-float-to-int"]) {
  const messages = run("cargo", [
    ...["build", "--release", "--target", "wasm32-unknown-unknown", "--bin", bin],
    ...["--manifest-path", join(crate, "Cargo.toml"), "--message-format", "json-render-diagnostics"],
  ]);
  const built = messages
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const { executable } = built.findLast((message) => message.executable);
  run("wasm-bindgen", [
    executable,
    "--target",
    "web",
    "--no-typescript",
    "--out-dir",
    out,
    "--out-name",
    bin,
  ]);
  const wasm = join(out, `${bin}_bg.wasm`);
  run("wasm-opt", ["-Oz", ...flags, wasm, "-o", wasm]);
  const gzipped = (/** @type {string} */ file) => gzipSync(readFileSync(file), { level: 9 }).length;
  return { wasm: gzipped(wasm), glue: gzipped(join(out, `${bin}.js`)) };
}

export async function buildPages() {
  mkdirSync(SITE, { recursive: true });
  const web = join(BENCH, "web");
  const subjects = readdirSync(join(web, "subjects")).map((name) => join(web, "subjects", name));
  await esbuild.build({
    entryPoints: [join(web, "probe.js"), ...subjects],
    entryNames: "[name]",
    external: ["/pages.js"],
    bundle: true,
    minify: true,
    format: "esm",
    outdir: SITE,
  });
  copyFileSync(join(web, "page.html"), join(SITE, "page.html"));
  // Browsers speak HTTP/2 only over TLS.
  run("openssl", [
    ...[
      "req",
      "-x509",
      "-newkey",
      "ec",
      "-pkeyopt",
      "ec_paramgen_curve:P-256",
      "-nodes",
      "-subj",
      "/CN=localhost",
    ],
    ...["-keyout", join(DIST, "key.pem"), "-out", join(DIST, "cert.pem")],
  ]);
  const apps = ["pages", "visit-lazy", "visit-native", "visit-hero-lazy", "visit-hero-native"];
  for (const app of apps) buildApp(join(BENCH, "apps"), app, SITE);
}

/** Without the AVIF encoder, which no suite uses. */
export function buildTool() {
  run("cargo", [
    ...["build", "--release", "--locked", "--no-default-features", "--target-dir", TOOL_TARGET],
    ...["--manifest-path", join(ROOT, "crates/yew-lazy-images/Cargo.toml")],
  ]);
}

export function buildSizes() {
  const out = join(DIST, "sizes");
  const [base, inView, image] = ["base", "in-view", "image"].map((name) => {
    const { wasm, glue } = buildApp(join(BENCH, "apps"), `size-${name}`, out);
    return wasm + glue;
  });
  const gallery = buildApp(join(ROOT, "app"), "gallery", out, galleryFlags()).wasm;
  /** @type {import("./results.js").Sizes} */
  const sizes = { base, inView: inView - base, image: image - base, gallery };
  writeFileSync(join(DIST, "sizes.json"), JSON.stringify(sizes));
}
