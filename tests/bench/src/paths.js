import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const BENCH = fileURLToPath(new URL("..", import.meta.url));
export const ROOT = join(BENCH, "..", "..");
/** What is built and served, and the results of the latest runs. */
export const DIST = join(BENCH, "dist");
