// The body of a function that finds a point at which a pointer would hit an element.
// It returns [x, y], or throws the reason why there is none yet.

/** @type {[string, string | null, boolean]} */
const [selector, text, guarded] = arguments;
const target = $$(selector).find((one) => text === null || one.textContent.includes(text));
if (!target) throw new Error("there is no such element");
if (guarded && target.matches(":disabled")) throw new Error("it is disabled");

/** @returns {[number, number]} The middle of the part of its first box that is in the viewport. */
function middle() {
  const box = target.getClientRects()[0];
  if (!box) throw new Error("it has no box");
  const x = (Math.max(box.left, 0) + Math.min(box.right, innerWidth)) / 2;
  const y = (Math.max(box.top, 0) + Math.min(box.bottom, innerHeight)) / 2;
  return [Math.floor(x), Math.floor(y)];
}

/** @param {[number, number]} point @returns {boolean} */
const hits = (point) => target.contains(document.elementFromPoint(...point));

if (!hits(middle())) {
  target.scrollIntoView({ block: "center", inline: "nearest", behavior: "instant" });
}
await frame();
const point = middle();
for (let still = 0; still < 2; still++) {
  await frame();
  if (String(middle()) !== String(point)) throw new Error("it is moving");
}
if (!hits(point)) {
  throw new Error(`it is under ${document.elementFromPoint(...point)?.cloneNode().outerHTML}`);
}

// It may still move before the pointer lands. The page then hears nothing, and the click is repeated.
window.aim?.guard.abort();
if (guarded) {
  const aim = (window.aim = { guard: new AbortController(), missed: false, clicked: false });
  const judge = (event) => {
    if (!event.isTrusted || aim.clicked) return;
    const decisive = event.type === "pointerdown" || event.type === "click";
    if (decisive && !target.contains(event.target) && !hits(point)) aim.missed = true;
    // A label passes its click on to its control.
    aim.clicked = event.type === "click";
    if (!aim.missed) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of ["pointerdown", "mousedown", "pointerup", "mouseup", "click"]) {
    addEventListener(type, judge, { capture: true, signal: aim.guard.signal });
  }
}
return point;
