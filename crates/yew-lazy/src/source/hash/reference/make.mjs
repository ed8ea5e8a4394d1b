// Writes the reference pixels that the decoders are tested against. In an empty folder:
//
//   npm install blurhash@2.0.5 thumbhash@0.1.1
//   node --input-type=module < make.mjs > pixels.txt
//
// Each line is: format, hash, width, height, RGBA pixels in base64.
import { decode, encode } from "blurhash";
import { rgbaToThumbHash, thumbHashToRGBA } from "thumbhash";

/** @typedef {(x: number, y: number) => number[]} Scene RGBA from 0 to 255, for x and y from 0 to 1 */

/** @type {Scene} */
const dusk = (x, y) =>
  y > 0.6 + 0.1 * Math.sin(7 * x) ? [20, 60 + 50 * x, 40, 255] : [250 * y + 90, 120, 220 - 200 * y, 255];
/** @type {Scene} */
const disc = (x, y) => [230, 200 * x, 255 * y, Math.hypot(x - 0.5, y - 0.5) < 0.4 ? 255 : 0];

/** @type {(scene: Scene, width: number, height: number) => Uint8ClampedArray} */
const draw = (scene, width, height) =>
  Uint8ClampedArray.from(
    Array.from({ length: width * height }, (_, i) => scene((i % width) / width, Math.floor(i / width) / height)).flat(),
  );
/** @type {(bytes: Uint8Array | Uint8ClampedArray) => string} */
const base64 = (bytes) => Buffer.from(bytes).toString("base64");

for (const [across, down] of [[1, 1], [4, 3], [9, 9]]) {
  const hash = encode(draw(dusk, 60, 40), 60, 40, across, down);
  console.log(["blurhash", hash, 20, 20, base64(decode(hash, 20, 20))].join(" "));
}
for (const [scene, width, height] of [[dusk, 60, 40], [dusk, 20, 70], [disc, 80, 40]]) {
  const hash = rgbaToThumbHash(width, height, draw(scene, width, height));
  const { w, h, rgba } = thumbHashToRGBA(hash);
  console.log(["thumbhash", base64(hash), w, h, base64(rgba)].join(" "));
}
