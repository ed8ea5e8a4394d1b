// One link, split evenly among the open responses of the first rank.

/** @typedef {{ left: number, rank: () => number, done: () => void }} Flow */

export class Link {
  /** All the bytes carried, those of aborted responses included. */
  #bytes = 0;
  /** @type {Set<Flow>} */
  #flows = new Set();
  /** @type {Flow[]} Those that have had the link since the last change. */
  #served = [];
  #open = 0;
  #settledAt = performance.now();
  #activeAt = performance.now();
  /** @type {NodeJS.Timeout | undefined} */
  #timer;
  #rate;
  #latency;

  /** @param {number} megabits Per second. @param {number} latency In milliseconds. */
  constructor(megabits, latency) {
    this.#rate = megabits * 125;
    this.#latency = latency;
  }

  /**
   * Calls `done` when the link has carried `size` bytes for this response.
   * @param {number} size @param {() => void} done @param {() => number} rank The least goes first.
   * @returns {() => void} Ends it, early or not.
   */
  carry(size, done, rank = () => 0) {
    const flow = { left: size, rank, done };
    const waiting = setTimeout(() => this.#change(() => this.#flows.add(flow)), this.#latency);
    this.#open += 1;
    return () => {
      clearTimeout(waiting);
      this.#change(() => this.#flows.delete(flow));
      this.#open -= 1;
      this.#activeAt = performance.now();
    };
  }

  /** Waits until nothing has been open for `span` ms. @param {number} span @returns The bytes so far. */
  async quiet(span) {
    const asked = performance.now();
    while (this.#open > 0 || performance.now() - Math.max(asked, this.#activeAt) < span) {
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
    return Math.round(this.#bytes);
  }

  /** Ranks have changed. */
  reorder() {
    this.#change(() => {});
  }

  /** Shares out the time since the last change, makes this one, and waits for the next finish. @param {() => void} act */
  #change(act) {
    const now = performance.now();
    let budget = (now - this.#settledAt) * this.#rate;
    this.#settledAt = now;
    const served = this.#served.sort((a, b) => a.left - b.left);
    // A timer that is late must not cost the link its time.
    const next = this.#first([...this.#flows].filter((flow) => !served.includes(flow)));
    [...served, ...next].forEach((flow, n) => {
      const share = Math.min(flow.left, budget / Math.max(1, served.length - n));
      flow.left -= share;
      budget -= share;
      this.#bytes += share;
      if (flow.left > 0) return;
      this.#flows.delete(flow);
      queueMicrotask(flow.done);
    });
    act();
    clearTimeout(this.#timer);
    this.#served = this.#first([...this.#flows]);
    if (this.#served.length === 0) return;
    const least = Math.min(...this.#served.map((flow) => flow.left));
    this.#timer = setTimeout(() => this.reorder(), (least * this.#served.length) / this.#rate);
  }

  /** @param {Flow[]} flows */
  #first(flows) {
    const best = Math.min(...flows.map((flow) => flow.rank()));
    return flows.filter((flow) => flow.rank() === best);
  }
}
