// The order in which a browser asks to be sent its HTTP/2 responses. Node reads these frames, but does not tell.

const PREFACE_BYTES = 24;
const HEADER_BYTES = 9;
const FRAME = { headers: 1, priority: 2 };
const FLAG = { padded: 0x8, priority: 0x20 };
const STREAM_ID = 0x7fff_ffff;

/** Chromium makes each stream the only dependant of another (RFC 7540, 5.3), so its tree is one line. */
export class Priorities {
  /** @type {number[]} */
  #line = [];
  #unread = Buffer.alloc(0);
  #next = PREFACE_BYTES;

  /** The least goes first. @param {number} stream */
  rank(stream) {
    return this.#line.indexOf(stream);
  }

  /** @param {Buffer} bytes The next that the browser sent. @returns Whether the order may have changed. */
  read(bytes) {
    let changed = false;
    const unread = Buffer.concat([this.#unread, bytes]);
    let at = this.#next;
    while (at + HEADER_BYTES <= unread.length) {
      const end = at + HEADER_BYTES + unread.readUIntBE(at, 3);
      if (end > unread.length) break;
      const [type, flags] = [unread[at + 3], unread[at + 4]];
      if (type === FRAME.priority || (type === FRAME.headers && flags & FLAG.priority)) {
        const parent = unread.readUInt32BE(at + HEADER_BYTES + (flags & FLAG.padded ? 1 : 0));
        this.#place(unread.readUInt32BE(at + 5) & STREAM_ID, parent & STREAM_ID);
        changed = true;
      }
      at = end;
    }
    this.#unread = unread.subarray(at);
    this.#next = Math.max(0, at - unread.length);
    return changed;
  }

  /** @param {number} stream @param {number} parent 0 for none. */
  #place(stream, parent) {
    this.#line = this.#line.filter((other) => other !== stream);
    this.#line.splice(this.rank(parent) + 1, 0, stream);
  }
}
