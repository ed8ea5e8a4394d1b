// Serves the instruments and the subjects at full speed, and pictures and whole apps over a shaped link.
import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import http from "node:http";
import http2 from "node:http2";
import { extname, join } from "node:path";
import { Duplex, PassThrough } from "node:stream";
import tls from "node:tls";
import { gzipSync } from "node:zlib";
import { Link } from "./link.js";
import { DIST, ROOT } from "./paths.js";
import { photo } from "./photo.js";
import { Priorities } from "./priorities.js";

/** @typedef {"h1" | "h2" | "h2 with priorities"} Protocol */
/** @typedef {{ type: string, body: Buffer, encoding?: string }} File */

const LATENCY_MS = 80;
const SITE = join(DIST, "site");

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm" };

/** From 12 to 100 kB, evenly and in no order. @param {number} index */
const weight = (index) => Math.round(12_000 + 88_000 * (((index * (Math.sqrt(5) - 1)) / 2) % 1));

/** 150 kB at the width of the viewport, and in step with the area. @param {number} width */
const heroFile = (width) => photo(width, (width * 7) / 16, 150_000 * (width / 1280) ** 2);

/** As yew-lazy-images writes it, for the hero of the `visit-hero-*` apps. */
const HERO_LINK = `<link rel="preload" as="image" fetchpriority="high"
  imagesrcset="/hero/640 640w, /hero/1280 1280w, /hero/2560 2560w" imagesizes="100vw">`;

/** A page as Trunk writes it, with the instruments added. @param {string} app @param {boolean} preloadsHero */
const visit = (app, preloadsHero) => `${readFileSync(join(SITE, "page.html"), "utf8")}
${preloadsHero ? HERO_LINK : ""}
<link rel="preload" href="/app/${app}_bg.wasm" as="fetch" type="application/wasm" crossorigin>
<script type="module">import init from "/app/${app}.js"; pictures.noteLoads(); init().then(hero.noteStart);</script>`;

/** What goes over the link, by its path. Apps are compressed now, so that no run waits for it. */
function shapedFiles() {
  const jpeg = readFileSync(join(ROOT, "app/assets/pictures/landscape/0-200.jpg"));
  if (jpeg.length > weight(0)) throw new Error("the benchmark's picture has outgrown its least weight");
  const apps = readdirSync(SITE).filter((name) => name.startsWith("visit-"));
  const gzipped = new Map(apps.map((name) => [name, gzipSync(readFileSync(join(SITE, name)))]));
  /** @param {string} path @returns {File | undefined} */
  return (path) => {
    const [, folder, name, variant] = path.split("/");
    if (folder === "picture") return { type: "image/jpeg", body: Buffer.concat([jpeg], weight(+name)) };
    if (folder === "photo") {
      const [width, height] = variant.split("x").map(Number);
      return { type: "image/png", body: photo(width, height, weight(+name)) };
    }
    if (folder === "hero") return { type: "image/png", body: heroFile(+name) };
    if (folder === "visit")
      return { type: "text/html", body: Buffer.from(visit(name, variant === "preloaded")) };
    const body = folder === "app" ? gzipped.get(name) : undefined;
    return body && { type: TYPES[extname(name)], body, encoding: "gzip" };
  };
}

/** @param {Protocol} protocol @param {number} megabits */
export async function serve(protocol, megabits) {
  const link = new Link(megabits, LATENCY_MS);
  const shaped = shapedFiles();
  const files = new Set(readdirSync(SITE));
  /** @type {string[]} */
  const requested = [];

  /** @param {Priorities} [priorities] */
  const answer =
    (priorities) =>
    /**
     * @param {{ url?: string, stream?: { id?: number } }} request
     * @param {{ writeHead(status: number, headers?: http.OutgoingHttpHeaders): { end(body: Buffer | string): unknown },
     *   on(event: "close", listener: () => void): unknown }} response
     */
    ({ url = "", stream }, response) => {
      const [file, name, id = 0] = [shaped(url), url.slice(1), stream?.id];
      if (file) {
        const headers = {
          "content-type": file.type,
          "content-length": file.body.length,
          "content-encoding": file.encoding ?? "identity",
          "cache-control": "no-store",
        };
        const send = () => response.writeHead(200, headers).end(file.body);
        requested.push(url);
        response.on("close", link.carry(file.body.length, send, priorities && (() => priorities.rank(id))));
      } else if (files.has(name)) {
        response.writeHead(200, { "content-type": TYPES[extname(name)] }).end(readFileSync(join(SITE, name)));
      } else {
        response.writeHead(404).end("");
      }
    };

  /** Reads along with the HTTP/2 server. @param {tls.TLSSocket} socket */
  function honourPriorities(socket) {
    const priorities = new Priorities();
    socket.on("data", (bytes) => priorities.read(bytes) && link.reorder());
    const copy = Duplex.from({ readable: socket.pipe(new PassThrough()), writable: socket });
    // The browser drops the connection when a run ends.
    for (const stream of [socket, copy]) stream.on("error", () => {});
    http2.createServer(answer(priorities)).emit("connection", copy);
  }

  const [key, cert] = ["key", "cert"].map((name) => readFileSync(join(DIST, `${name}.pem`)));
  const server = {
    h1: () => http.createServer(answer()),
    h2: () => http2.createSecureServer({ key, cert }, answer()),
    "h2 with priorities": () => tls.createServer({ key, cert, ALPNProtocols: ["h2"] }, honourPriorities),
  }[protocol]();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    link,
    url: `${protocol === "h1" ? "http" : "https"}://127.0.0.1:${port}/page.html`,
    /** How many requests were for a file that had been requested before. */
    repeated: () => requested.length - new Set(requested).size,
    /** How many requests were for a file of the hero, in any width. */
    heroRequests: () => requested.filter((url) => url.startsWith("/hero/")).length,
    close: () => void server.close(),
  };
}
