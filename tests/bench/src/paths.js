import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const BENCH = fileURLToPath(new URL("..", import.meta.url));
export const ROOT = join(BENCH, "..", "..");
/** What is built and served, and the results of the latest runs. */
export const DIST = join(BENCH, "dist");
/** Where the picture tool is built. Its workspace is not the repository's. */
export const TOOL_TARGET = join(ROOT, "target/images");
export const TOOL = join(TOOL_TARGET, "release/yew-lazy-images");
