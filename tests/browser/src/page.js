// Taken before the spies go in, so that the tests' own waits are not counted.
const setTimer = globalThis.setTimeout.bind(globalThis);
const requestFrame = globalThis.requestAnimationFrame.bind(globalThis);

/** @returns {Promise<void>} Settles after the next frame has been laid out and observed. */
export function nextFrame() {
  return new Promise((resolve) => requestFrame(() => setTimer(resolve)));
}

/** @param {number} milliseconds @returns {Promise<void>} */
export function pause(milliseconds) {
  return new Promise((resolve) => setTimer(resolve, milliseconds));
}

/** @param {string} method @param {string} url @param {string} [body] @returns {string} */
export function request(method, url, body) {
  const call = new XMLHttpRequest();
  call.open(method, url, false);
  call.send(body);
  if (call.status !== 200) throw new Error(`${url}: ${call.status}; run this with scripts/test`);
  return call.responseText;
}

/**
 * Replaces or removes a property.
 * @param {string} path From `window`, with dots.
 * @param {unknown} value `undefined` removes it, from the prototype that holds it if need be.
 * @returns {() => void} Puts back what was there.
 */
export function patch(path, value) {
  const names = path.split(".");
  const name = names.pop();
  let owner = names.reduce((object, step) => object[step], globalThis);
  while (value === undefined && name in owner && !Object.hasOwn(owner, name)) {
    owner = Object.getPrototypeOf(owner);
  }
  const before = Object.getOwnPropertyDescriptor(owner, name);
  // Redefined without this, a property of the window keeps its old value in WebKit.
  delete owner[name];
  if (value !== undefined) {
    Object.defineProperty(owner, name, { value, configurable: true, writable: true });
  }
  return () => {
    if (before) Object.defineProperty(owner, name, before);
    else delete owner[name];
  };
}
