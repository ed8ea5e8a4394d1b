/** @param {number} count @param {(url: string) => string} attributes */
export function images(count, attributes) {
  const image = (/** @type {number} */ n) =>
    `<img ${attributes(`/picture/${n}`)} alt="" width="320" height="240">`;
  return Array.from({ length: count }, (_, n) => image(n)).join("");
}
