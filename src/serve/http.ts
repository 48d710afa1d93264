import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";

export interface Reply {
  readonly status: number;
  readonly type: string;
  readonly body: string;
  readonly headers?: Readonly<Record<string, string>>;
}

export function jsonReply(status: number, value: unknown): Reply {
  return { status, type: "application/json; charset=utf-8", body: `${JSON.stringify(value)}\n` };
}

/** A request that is not served. Every route words it as GraphQL does. */
export class Refusal extends Error {
  readonly reply: Reply;

  constructor(status: number, message: string, headers?: Reply["headers"]) {
    super(message);
    this.reply = { ...jsonReply(status, { errors: [{ message }] }), headers };
  }
}

export async function bodyOf(request: IncomingMessage, megabytes: number): Promise<Buffer> {
  const most = megabytes * 1024 * 1024;
  const chunks: Buffer[] = [];
  let size = 0;
  // What is beyond the limit is read and dropped, so that the sender gets to see the answer.
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= most) chunks.push(chunk);
  }
  if (size > most) throw new Refusal(413, `The body is larger than ${megabytes} MB.`);
  return Buffer.concat(chunks);
}

/** In a time that tells nothing of either. */
export function isSameSecret(given: string, secret: string): boolean {
  const digest = (text: string) => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(given), digest(secret));
}
