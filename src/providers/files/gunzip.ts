import { createGunzip } from "node:zlib";

/** Deflate expands a thousandfold at most, so this bounds what one write can put in memory. */
const SLICE = 16 * 1024;
/** The checksum and length that end a member. */
const TRAILER = 8;

/**
 * Inflates gzip of one member or several. The stream is driven by hand, since its own iterator
 * throws away the output it has buffered when an error follows.
 */
export async function* gunzip(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const stream = createGunzip();
  const output: Buffer[] = [];
  let failure: Error | undefined;
  let wake = (): void => {};
  let written = 0;
  stream.on("data", (chunk: Buffer) => output.push(chunk));
  stream.on("close", () => wake());
  stream.on("error", (error) => {
    failure = error;
  });

  async function* step(start: (done: () => void) => void): AsyncGenerator<Uint8Array> {
    if (!stream.closed) {
      await new Promise<void>((resolve) => {
        wake = resolve;
        start(resolve);
      });
    }
    if (output.length > 0) yield Buffer.concat(output.splice(0));
    if (failure) throw new Error(`the gzip data is cut short or corrupt (${failure.message})`, { cause: failure });
  }

  async function* write(slice: Uint8Array): AsyncGenerator<Uint8Array> {
    if (stream.bytesWritten === written) yield* step((done) => stream.write(slice, done));
    // zlib stops without a word at a zero byte after a member. Only padding may be passed over like that.
    const unread = slice.subarray(Math.max(0, stream.bytesWritten - written));
    if (unread.some((byte) => byte !== 0)) throw new Error("the gzip data is followed by something else");
    written += slice.length;
  }

  try {
    // A write that fails gives no output, so the trailer goes in alone: a wrong checksum then costs no text.
    let held: Uint8Array = new Uint8Array();
    for await (const chunk of bytes) {
      const all = Buffer.concat([held, chunk]);
      const end = Math.max(0, all.length - TRAILER);
      for (let at = 0; at < end; at += SLICE) yield* write(all.subarray(at, Math.min(at + SLICE, end)));
      held = all.subarray(end);
    }
    yield* write(held);
    yield* step(() => stream.end());
  } finally {
    stream.destroy();
  }
}
