// Real photos. They are not ours, so they are fetched and never committed.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { DIST } from "../paths.js";

/** The folder that PHOTOS names, or the twelve nature photos of Debian's `mate-backgrounds`. */
export function photosFolder() {
  if (process.env.PHOTOS) return process.env.PHOTOS;
  const cwd = join(DIST, "mate-backgrounds");
  const folder = join(cwd, "usr/share/backgrounds/mate/nature");
  if (existsSync(folder)) return folder;
  mkdirSync(cwd, { recursive: true });
  try {
    execFileSync("apt-get", ["download", "mate-backgrounds"], { cwd, stdio: "pipe" });
    execFileSync(
      "dpkg-deb",
      ["--extract", readdirSync(cwd).filter((name) => name.endsWith(".deb"))[0], "."],
      { cwd },
    );
  } catch (cause) {
    throw new Error("apt could not fetch mate-backgrounds: set PHOTOS to a folder of JPEG photos", { cause });
  }
  return folder;
}
