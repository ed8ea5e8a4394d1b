import assert from "node:assert/strict";
import { test } from "node:test";
import { Priorities } from "./priorities.js";

/** @param {number} type @param {number} flags @param {number} stream @param {number} parent */
const frame = (type, flags, stream, parent) => [
  0,
  0,
  5,
  type,
  flags,
  0,
  0,
  0,
  stream,
  128,
  0,
  0,
  parent,
  146,
];

test("streams stand behind their parents, however the bytes are split", () => {
  const requests = [frame(1, 0x25, 1, 0), frame(1, 0x25, 3, 1), frame(1, 0x25, 5, 3), frame(1, 0x25, 7, 1)];
  const bytes = [...Buffer.alloc(24), ...requests.flat(), ...frame(0, 0, 3, 0), ...frame(2, 0, 5, 0)];
  for (const size of [1, 10, bytes.length]) {
    const priorities = new Priorities();
    for (let at = 0; at < bytes.length; at += size) priorities.read(Buffer.from(bytes.slice(at, at + size)));
    assert.deepEqual(
      [5, 1, 7, 3].map((stream) => priorities.rank(stream)),
      [0, 1, 2, 3],
    );
  }
});
