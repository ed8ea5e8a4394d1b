// Runs a command, and prints how many milliseconds it took. It is a process of its own because starting a
// command takes longer the more memory the parent has, and the benchmark's holds sharp's pictures.
import { execFileSync } from "node:child_process";

const [command, ...flags] = process.argv.slice(2);
const began = performance.now();
execFileSync(command, flags, { stdio: "pipe" });
console.log(performance.now() - began);
