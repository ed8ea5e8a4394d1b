import assert from "node:assert/strict";
import { test } from "node:test";
import { psnr, shrink, ssim } from "./quality.js";

/** @param {number} width @param {number} height @param {(x: number, y: number) => number} grey */
const picture = (width, height, grey) => ({
  width,
  height,
  data: Array.from({ length: width * height * 3 }, (_, n) =>
    grey(Math.floor(n / 3) % width, Math.floor(n / 3 / width)),
  ),
});

test("a ramp stays the same ramp when it shrinks", () => {
  const large = picture(64, 32, (x, y) => 2 * x + 4 * y);
  const middle = (8 * 32 + 16) * 3;
  assert.equal(shrink(large, 32, 16).data[middle], 2 * 32.5 + 4 * 16.5);
});

test("an error of one level everywhere is 48.13 dB", () => {
  const [a, b] = [100, 101].map((level) => picture(8, 8, () => level));
  assert.equal(psnr(a, b).toFixed(2), "48.13");
});

test("similarity is 1 for the same picture, and falls when its detail is lost", () => {
  const [stripes, flat] = [picture(16, 16, (x) => (x % 2) * 200), picture(16, 16, () => 100)];
  assert.equal(ssim(stripes, stripes).toFixed(6), "1.000000");
  assert.ok(ssim(stripes, flat) < 0.01);
});
