// Times a visit to an app that opens on a hero, from the navigation.
import { until } from "./stage.js";

let start = Infinity;

/** The wasm has arrived, and its `main` has run. */
export const noteStart = () => void (start = performance.now());

/** `start` is when the app started, and `hero` when the hero was painted. */
export async function times() {
  let hero = Infinity;
  new PerformanceObserver((list) => {
    const paint = list.getEntries().find((entry) => entry.toJSON().url.includes("/hero/"));
    hero = Math.min(hero, paint?.startTime ?? Infinity);
  }).observe({ type: "largest-contentful-paint", buffered: true });
  await until(() => Math.max(start, hero) < Infinity, "the hero to be the largest paint");
  return { hero, start };
}
