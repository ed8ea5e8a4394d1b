// Notes, before every paint, the box of each photo on screen and whether its picture is there.

/** @typedef {{ name: string, place: number[], painted: boolean }} Seen */

/** @type {Seen[][]} */
window.film = [];
/** Keeps what has loaded in the browser's memory, whenever the garbage collector runs. @type {Set<Element>} */
const kept = new Set();

/** @returns {Seen[]} */
window.onScreen = () =>
  [...document.querySelectorAll("[data-photo]")].flatMap((frame) => {
    const visible = frame.querySelector("[data-lazy-placeholder]") ?? frame.firstElementChild;
    const { left, top, bottom, width, height } = visible.getBoundingClientRect();
    if (bottom <= 0 || top >= innerHeight) return [];
    kept.add(visible);
    const { content, opacity } = getComputedStyle(visible);
    const isPicture = visible.complete && visible.naturalWidth > 1 && content === "normal" && opacity === "1";
    const painted = isPicture || (frame.dataset.photo === "nobody" && visible.textContent === "AH");
    return [{ name: frame.dataset.photo, place: [left, top + scrollY, width, height], painted }];
  });

/** @param {number} px @returns {string[]} The photos that are no further from the screen. */
window.within = (px) =>
  [...document.querySelectorAll("[data-photo]")].flatMap((frame) => {
    const { top, bottom } = frame.getBoundingClientRect();
    return bottom >= -px && top <= innerHeight + px ? [frame.dataset.photo] : [];
  });

requestAnimationFrame(function shoot() {
  film.push(onScreen());
  requestAnimationFrame(shoot);
});
