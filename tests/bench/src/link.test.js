import assert from "node:assert/strict";
import { test } from "node:test";
import { Link } from "./link.js";

/** @param {Link} link @param {number} size @returns {Promise<number>} When it finished. */
function fetchOver(link, size) {
  return new Promise((resolve) => {
    const end = link.carry(size, () => (end(), resolve(performance.now())));
  });
}

test("responses share the link after its latency", async () => {
  const link = new Link(10, 50);
  const began = performance.now();
  const ends = await Promise.all([1, 2, 3, 4].map(() => fetchOver(link, 40_000)));
  assert.ok(Math.max(...ends) - began >= 128 + 25);
  assert.equal(Math.round(await link.quiet(1)), 160_000);
});

test("a response aborted before its first byte costs nothing", async () => {
  const link = new Link(10, 5);
  link.carry(40_000, () => assert.fail("it was aborted"))();
  await fetchOver(link, 1000);
  assert.equal(Math.round(await link.quiet(1)), 1000);
});

test("ranked responses are sent one at a time, whatever their sizes", async () => {
  const link = new Link(10, 1);
  /** @type {number[]} */
  const finished = [];
  [100_000, 200_000, 20_000].forEach((size, n) => {
    const rank = [2, 0, 1][n];
    const end = link.carry(
      size,
      () => (end(), finished.push(rank)),
      () => rank,
    );
  });
  assert.equal(Math.round(await link.quiet(1)), 320_000);
  assert.deepEqual(finished, [0, 1, 2]);
});
