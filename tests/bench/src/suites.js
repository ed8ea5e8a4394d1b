// What is measured. The subjects of a suite take turns, run after run, each on a fresh page.

/** @typedef {{ script: string, content: Content }} Entrant */
/**
 * `steps` are scrolls made one after another once the page has opened. A suite with none measures
 * the main thread.
 * @typedef {{ runs: number, protocol: "h2" | "h1", megabits: number, steps?: string[],
 *   subjects: Record<string, Entrant> }} Suite
 */

export const OURS = "yew-lazy";
export const GROUPED = "yew-lazy with LazyGroup";
export const NATIVE = "native";
export const UNWATCHED = "Yew, nothing watched";
export const SCRIPT_PEERS = ["vanilla-lazyload", "lazysizes"];
export const ROW_PEERS = ["yew-hooks", "react-intersection-observer"];

/** @param {string[]} peers @param {Content["layout"]} [layout] @returns {Suite["subjects"]} */
function pictures(peers, layout = "grid") {
  const content = { count: 1000, layout };
  const others = peers.map((script) => [script, { script, content }]);
  return { [OURS]: { script: "yew", content }, ...Object.fromEntries(others) };
}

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
  "all one size": "photo-equal",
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

const all = pictures([...SCRIPT_PEERS, NATIVE]);
const scripts = pictures(SCRIPT_PEERS);
const h2 = /** @type {const} */ ({ runs: 3, protocol: "h2", megabits: 10 });
const h1 = /** @type {const} */ ({ ...h2, protocol: "h1" });
const cost = { ...h2, megabits: 100 };

/** @type {Record<string, Suite>} */
export const SUITES = {
  h2: { ...h2, steps: ["fling", "jump"], subjects: all },
  h1: { ...h1, steps: ["fling", "jump"], subjects: all },
  "h2-read": { ...h2, runs: 1, steps: ["read"], subjects: all },
  "h1-read": { ...h1, runs: 1, steps: ["read"], subjects: all },
  shapes: { ...h2, steps: ["decay", "anchor", "steady"], subjects: scripts },
  sideways: { ...h2, steps: ["sideways"], subjects: pictures(SCRIPT_PEERS, "strip") },
  fast: { ...h2, megabits: 100, steps: ["fling", "jump", "decay", "anchor", "steady"], subjects: scripts },
  slow: { ...h2, megabits: 1.6, steps: ["read", "jump", "fling"], subjects: scripts },
  "rows-1000": { ...cost, subjects: rows(1000) },
  "rows-10000": { ...cost, runs: 7, subjects: rows(10_000) },
  "rows-100000": {
    ...cost,
    subjects: { [GROUPED]: yew(100_000, "use_in_view", true), [UNWATCHED]: yew(100_000, "unwatched") },
  },
  photos: { ...h2, runs: 15, subjects: photos(1000) },
  "photos-10000": { ...h2, subjects: photos(10_000) },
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
