// How near a file is to the photo that it was made from.

/** @typedef {{ width: number, height: number, data: ArrayLike<number> }} Picture RGB, row by row. */

const LOBES = 3;
const WINDOW = 8;

/** @param {number} x */
const sinc = (x) => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));

/** Scales each row to `width`, and turns the rows into columns. @param {Picture} picture @param {number} width */
function scaleAndTranspose({ width: from, height, data }, width) {
  const out = new Float32Array(width * height * 3);
  const scale = from / width;
  for (let x = 0; x < width; x++) {
    const centre = (x + 0.5) * scale;
    const first = Math.max(0, Math.floor(centre - LOBES * scale));
    const weights = Float64Array.from(
      { length: Math.min(from, Math.ceil(centre + LOBES * scale)) - first },
      (_, n) => {
        const distance = (first + n + 0.5 - centre) / scale;
        return Math.abs(distance) < LOBES ? sinc(distance) * sinc(distance / LOBES) : 0;
      },
    );
    const total = weights.reduce((sum, weight) => sum + weight);
    for (let y = 0; y < height; y++) {
      for (let channel = 0; channel < 3; channel++) {
        const start = (y * from + first) * 3 + channel;
        let sum = 0;
        for (let n = 0; n < weights.length; n++) sum += weights[n] * data[start + n * 3];
        out[(x * height + y) * 3 + channel] = sum / total;
      }
    }
  }
  return { width: height, height: width, data: out };
}

/**
 * The reference: an exact Lanczos filter over the whole photo. Either tool's own resizer would favour that tool.
 * @param {Picture} photo @param {number} width @param {number} height @returns {Picture}
 */
export function shrink(photo, width, height) {
  const { data } = scaleAndTranspose(scaleAndTranspose(photo, width), height);
  return { width, height, data: Uint8ClampedArray.from(data) };
}

/** The peak signal-to-noise ratio over all three channels, in dB. @param {Picture} a @param {Picture} b */
export function psnr(a, b) {
  let sum = 0;
  for (let n = 0; n < a.data.length; n++) sum += (a.data[n] - b.data[n]) ** 2;
  return 10 * Math.log10((255 ** 2 * a.data.length) / sum);
}

/** The structural similarity of the luma, over windows that overlap by half. @param {Picture} a @param {Picture} b */
export function ssim(a, b) {
  const [c1, c2] = [(0.01 * 255) ** 2, (0.03 * 255) ** 2];
  const [lumaA, lumaB] = [a, b].map(({ data }) =>
    Float32Array.from(
      { length: data.length / 3 },
      (_, n) => 0.299 * data[3 * n] + 0.587 * data[3 * n + 1] + 0.114 * data[3 * n + 2],
    ),
  );
  const area = WINDOW * WINDOW;
  let total = 0;
  let windows = 0;
  for (let top = 0; top + WINDOW <= a.height; top += WINDOW / 2) {
    for (let left = 0; left + WINDOW <= a.width; left += WINDOW / 2) {
      let [sumA, sumB, squares, products] = [0, 0, 0, 0];
      for (let n = 0; n < area; n++) {
        const at = (top + Math.floor(n / WINDOW)) * a.width + left + (n % WINDOW);
        sumA += lumaA[at];
        sumB += lumaB[at];
        squares += lumaA[at] ** 2 + lumaB[at] ** 2;
        products += lumaA[at] * lumaB[at];
      }
      const [product, square] = [(sumA * sumB) / area ** 2, (sumA ** 2 + sumB ** 2) / area ** 2];
      total +=
        ((2 * product + c1) * (2 * (products / area - product) + c2)) /
        ((square + c1) * (squares / area - square + c2));
      windows++;
    }
  }
  return total / windows;
}
