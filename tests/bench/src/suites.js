// What is measured. The subjects of a suite take turns, run after run, each on a fresh page.

/**
 * An entrant with an `app` is visited, and its files come over the link. With a `hero`, only that picture is timed.
 * @typedef {{ script: string, content: Content, app?: string, hero?: "plain" | "preloaded" }} Entrant
 */
/**
 * `steps` are gestures made one after another once the page has opened. A suite with none measures
 * the main thread. `slowdown` slows the CPU so many times.
 * @typedef {{ runs: number, protocol: import("./server.js").Protocol, megabits: number, steps?: string[],
 *   slowdown?: number, subjects: Record<string, Entrant> }} Suite
 */

export const OURS = "yew-lazy";
export const GROUPED = "yew-lazy with LazyGroup";
export const PRELOADED = "yew-lazy, preloaded";
export const NATIVE = "native";
export const UNWATCHED = "Yew, nothing watched";
export const PEERS = [NATIVE, "lazysizes", "vanilla-lazyload"];
export const ROW_PEERS = ["yew-hooks", "react-intersection-observer"];

/** @type {Content} */
const GRID = { count: 1000, layout: "grid" };

/** @param {number} count @param {string} kind @returns {Entrant} */
function yew(count, kind, grouped = false) {
  const layout = kind === "LazyImg" || kind === "native" ? "grid" : "rows";
  return { script: "yew", content: { count, layout, kind, grouped } };
}

/** @param {Entrant} entrant @returns {Entrant} */
const fluid = ({ script, content }) => ({ script, content: { ...content, fluid: true } });

/** @param {number} count @returns {Suite["subjects"]} */
const rows = (count) => ({
  [OURS]: yew(count, "use_in_view"),
  [GROUPED]: yew(count, "use_in_view", true),
  [ROW_PEERS[0]]: yew(count, "use_visible"),
  [ROW_PEERS[1]]: { script: "react", content: { count, layout: "rows" } },
  [UNWATCHED]: yew(count, "unwatched"),
});

/** The name of each page of photos, and its kind. */
export const PHOTOS = {
  [NATIVE]: "photo-native",
  "own sizes": "photo",
  ThumbHash: "photo-thumbhash",
  BlurHash: "photo-blurhash",
  "blurred preview": "photo-blur",
  "Html placeholder": "photo-html",
};

/** @param {number} count @returns {Suite["subjects"]} */
const photos = (count) =>
  Object.fromEntries(
    Object.entries(PHOTOS).map(([name, kind]) => [
      name,
      { script: "yew", content: { count, layout: "photos", kind } },
    ]),
  );

/** @type {Suite["subjects"]} */
const pictures = {
  [OURS]: { script: "yew", content: GRID },
  ...Object.fromEntries(PEERS.map((script) => [script, { script, content: GRID }])),
};
const usual = /** @type {const} */ ({ runs: 3, protocol: "h2", megabits: 8, subjects: pictures });
const once = { ...usual, runs: 1 };
const cost = { ...usual, megabits: 100 };
const visit = {
  ...usual,
  steps: [],
  subjects: {
    [OURS]: { script: "yew", content: GRID, app: "visit-lazy" },
    [NATIVE]: { script: "yew", content: GRID, app: "visit-native" },
  },
};

/** @param {string} app @param {Entrant["hero"]} hero @returns {Entrant} */
const withHero = (app, hero) => ({ script: "yew", content: GRID, app, hero });
const hero = {
  ...visit,
  subjects: {
    [PRELOADED]: withHero("visit-hero-lazy", "preloaded"),
    [OURS]: withHero("visit-hero-lazy", "plain"),
    [`${NATIVE}, preloaded`]: withHero("visit-hero-native", "preloaded"),
    [NATIVE]: withHero("visit-hero-native", "plain"),
  },
};

export const READING = ["keys", "wheel", "swipe"];

/** @type {Record<string, Suite>} */
export const SUITES = {
  "read-1.6": { ...once, megabits: 1.6, steps: READING },
  "read-8": { ...once, steps: READING },
  "read-30": { ...once, megabits: 30, steps: READING },
  "read-100": { ...once, megabits: 100, steps: READING },
  jump: { ...usual, runs: 5, steps: ["jump"] },
  fling: { ...usual, steps: ["fling", "glide"] },
  fast: { ...usual, megabits: 100, steps: ["jump"] },
  priorities: { ...once, protocol: "h2 with priorities", steps: ["keys", "jump"] },
  h1: { ...once, protocol: "h1", steps: ["keys", "jump"] },
  "slow-cpu": { ...once, slowdown: 4, steps: ["keys", "jump"] },
  visit,
  "visit-priorities": { ...visit, protocol: "h2 with priorities" },
  hero,
  "hero-priorities": { ...hero, protocol: "h2 with priorities" },
  "hero-1.6": { ...hero, megabits: 1.6 },
  rows: { ...cost, subjects: rows(10_000) },
  photos: { ...usual, runs: 5, subjects: photos(1000) },
  "photos-10000": { ...once, subjects: photos(10_000) },
  images: {
    ...cost,
    subjects: {
      [OURS]: yew(10_000, "LazyImg"),
      [GROUPED]: yew(10_000, "LazyImg", true),
      [NATIVE]: yew(10_000, "native"),
    },
  },
  "images-fluid": {
    ...cost,
    subjects: { [OURS]: fluid(yew(10_000, "LazyImg")), [NATIVE]: fluid(yew(10_000, "native")) },
  },
};

export const SHARP = "sharp";

/** The formats that both make, by their extensions. */
export const TOOL_FORMATS = { webp: "WebP", jpg: "JPEG" };

/**
 * The widths that the picture tool and sharp make: the tool's defaults, and a short list.
 * @type {Record<string, number[]>}
 */
export const TOOL_SUITES = {
  tool: [160, 320, 640, 960, 1280, 1920, 2560],
  "tool-3-widths": [400, 800, 1200],
};
