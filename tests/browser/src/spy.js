/** @type {Record<string, string[]>} Texts noted since the last `forget`. */
const notes = { warnings: [], advice: [], uncaught: [], blobsMade: [], blobsRevoked: [] };
/** @type {Map<object, Set<Node>>} Observers of any kind that have a target. */
const observers = new Map();
/** @type {WeakMap<IntersectionObserver, IntersectionObserverCallback>} */
const callbacks = new WeakMap();
/** @type {Map<EventTarget, {type: string, listener: unknown, capture: boolean}[]>} */
const listeners = new Map();
/** @type {Set<string>} Pending timers, frame callbacks and idle callbacks. */
const timers = new Set();
/** @type {Set<string>} */
const blobs = new Set();
let installed = false;

/**
 * Makes a method also call `note`, with the same `this`, the arguments and the result.
 * @param {object} owner @param {string} name @param {(args: any[], result: any) => void} note
 */
function after(owner, name, note) {
  const original = owner[name];
  if (!original) return;
  owner[name] = function (...args) {
    const result = original.apply(this, args);
    note.call(this ?? window, args, result);
    return result;
  };
}

function spyOnObservers() {
  for (const { prototype } of [IntersectionObserver, ResizeObserver, MutationObserver]) {
    after(prototype, "observe", function ([target]) {
      observers.set(this, (observers.get(this) ?? new Set()).add(target));
    });
    after(prototype, "unobserve", function ([target]) {
      observers.get(this)?.delete(target);
      if (!observers.get(this)?.size) observers.delete(this);
    });
    after(prototype, "disconnect", function () {
      observers.delete(this);
    });
  }
  window.IntersectionObserver = new Proxy(IntersectionObserver, {
    construct(Original, args) {
      const observer = new Original(...args);
      callbacks.set(observer, args[0]);
      return observer;
    },
  });
}

function spyOnListeners() {
  const add = EventTarget.prototype.addEventListener;
  const captures = (options) => Boolean(typeof options === "object" ? options?.capture : options);
  const drop = (target, [type, listener, options]) => {
    const rest = (listeners.get(target) ?? []).filter(
      (one) => one.type !== type || one.listener !== listener || one.capture !== captures(options),
    );
    if (rest.length) listeners.set(target, rest);
    else listeners.delete(target);
  };
  after(EventTarget.prototype, "addEventListener", function (args) {
    // Yew delegates events to an app's host, and leaves those listeners to go with it.
    if (this instanceof Element && this.hasAttribute("data-stage")) return;
    const [type, listener, options] = args;
    drop(this, args);
    const one = { type, listener, capture: captures(options) };
    listeners.set(this, [...(listeners.get(this) ?? []), one]);
    if (options?.once) add.call(this, type, () => drop(this, args), options);
    if (options?.signal) add.call(options.signal, "abort", () => drop(this, args));
  });
  after(EventTarget.prototype, "removeEventListener", function (args) {
    drop(this, args);
  });
}

function spyOnTimers() {
  for (const [start, stop, kind] of [
    ["setTimeout", "clearTimeout", "timer"],
    ["setInterval", "clearInterval", "timer"],
    ["requestAnimationFrame", "cancelAnimationFrame", "frame"],
    ["requestIdleCallback", "cancelIdleCallback", "idle"],
  ]) {
    const original = window[start];
    if (!original) continue;
    window[start] = (call, ...rest) => {
      const run = (...args) => {
        if (start !== "setInterval") timers.delete(kind + id);
        call(...args);
      };
      const id = original(run, ...rest);
      timers.add(kind + id);
      return id;
    };
    after(window, stop, ([id]) => timers.delete(kind + id));
  }
}

export function install() {
  if (installed) return;
  installed = true;
  addEventListener("error", ({ message }) => notes.uncaught.push(message));
  addEventListener("unhandledrejection", ({ reason }) => notes.uncaught.push(String(reason)));
  after(console, "warn", (args) => notes.warnings.push(args.join(" ")));
  after(console, "info", (args) => notes.advice.push(args.join(" ")));
  after(URL, "createObjectURL", (_, url) => {
    blobs.add(url);
    notes.blobsMade.push(url);
  });
  after(URL, "revokeObjectURL", ([url]) => {
    blobs.delete(url);
    notes.blobsRevoked.push(url);
  });
  spyOnObservers();
  spyOnListeners();
  spyOnTimers();
}

/** @param {string} kind @returns {string[]} */
export function noted(kind) {
  return notes[kind];
}

/** @param {string} kind */
export function forget(kind) {
  notes[kind] = [];
}

/** @param {Element} [target] @returns {IntersectionObserver[]} All, or those that watch `target`. */
export function intersectionObservers(target) {
  const wanted = ([one, targets]) => callbacks.has(one) && (!target || targets.has(target));
  return [...observers].filter(wanted).map(([one]) => one);
}

/** @returns {number[]} In the order of the fields of `Live`. */
export function live() {
  const intersection = intersectionObservers();
  const sum = (counts) => counts.reduce((total, count) => total + count, 0);
  return [
    intersection.length,
    sum(intersection.map((one) => observers.get(one).size)),
    observers.size - intersection.length,
    sum([...listeners.values()].map((list) => list.length)),
    timers.size,
    blobs.size,
    document.querySelectorAll("*").length,
  ];
}

/** @param {Element} target @param {Float64Array} ratios */
export function deliver(target, ratios) {
  const bounds = target.getBoundingClientRect();
  const entries = [...ratios].map((ratio) => ({
    target,
    time: performance.now(),
    isIntersecting: ratio > 0,
    intersectionRatio: ratio,
    boundingClientRect: bounds,
    intersectionRect: new DOMRect(bounds.x, bounds.y, bounds.width, bounds.height * ratio),
    rootBounds: new DOMRect(0, 0, innerWidth, innerHeight),
  }));
  for (const one of intersectionObservers(target)) callbacks.get(one)(entries, one);
}
