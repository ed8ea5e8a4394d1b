// Serves the built pages at full speed, and pictures over a shaped link.
import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import http from "node:http";
import http2 from "node:http2";
import { extname, join } from "node:path";
import { Link } from "./link.js";
import { DIST, ROOT } from "./paths.js";
import { photo } from "./photo.js";

export const PICTURE_BYTES = 40_000;
export const LATENCY = 50;

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm" };

/** One of the gallery's photographs, padded after its end marker. */
function picture() {
  const jpeg = readFileSync(join(ROOT, "app/assets/pictures/landscape/0-200.jpg"));
  if (jpeg.length > PICTURE_BYTES) throw new Error("the benchmark's picture has outgrown 40 kB");
  return Buffer.concat([jpeg], PICTURE_BYTES);
}

/** @param {"h2" | "h1"} protocol @param {number} megabits */
export async function serve(protocol, megabits) {
  const link = new Link(megabits, LATENCY);
  const jpeg = picture();
  const site = join(DIST, "site");
  const files = new Set(readdirSync(site));

  /**
   * @param {{ url?: string }} request
   * @param {{ writeHead(status: number, headers?: http.OutgoingHttpHeaders): { end(body: Buffer | string): unknown },
   *   on(event: "close", listener: () => void): unknown }} response
   */
  function answer({ url = "" }, response) {
    const name = url.slice(1);
    const size = /^photo\/\d+\/(\d+)x(\d+)$/.exec(name);
    if (size || name.startsWith("picture/")) {
      const body = size ? photo(+size[1], +size[2], PICTURE_BYTES) : jpeg;
      const headers = {
        "content-type": size ? "image/png" : "image/jpeg",
        "content-length": body.length,
        "cache-control": "no-store",
      };
      response.on(
        "close",
        link.carry(body.length, () => response.writeHead(200, headers).end(body)),
      );
    } else if (files.has(name)) {
      response.writeHead(200, { "content-type": TYPES[extname(name)] }).end(readFileSync(join(site, name)));
    } else {
      response.writeHead(404).end("");
    }
  }

  const pem = (/** @type {string} */ name) => readFileSync(join(DIST, `${name}.pem`));
  const server =
    protocol === "h2"
      ? http2.createSecureServer({ key: pem("key"), cert: pem("cert") }, answer)
      : http.createServer(answer);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    link,
    url: `${protocol === "h2" ? "https" : "http"}://127.0.0.1:${port}/page.html`,
    close: () => void server.close(),
  };
}
