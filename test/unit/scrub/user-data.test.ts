import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { REDACTED } from "../../../src/ingest/scrub/scrub.js";
import { MAX_RECORD_LENGTH } from "../../../src/limits.js";
import { base64, PRIVATE_KEY, SECRET, scrubbed } from "./fakes.js";

const script = (secret: string) =>
  `#!/bin/sh\n# café\nyum install -y nginx postgresql\nexport DB_PASSWORD=${secret}\nrun\n`;
const wrapped = (encoded: string) => encoded.replace(/.{76}(?=.)/g, "$&\n");
const mime = (body: string) =>
  `Content-Type: multipart/mixed; boundary="b"\n\n--b\nContent-Transfer-Encoding: base64\n\n${body}\n--b--\n`;

describe("scrub in user data", () => {
  it.each<[string, (text: string) => string]>([
    ["plain text", (text) => text],
    ["base64", base64],
    ["base64 twice", (text) => base64(base64(text))],
    ["gzip", (text) => base64(gzipSync(text))],
    ["UTF-16", (text) => base64(Buffer.from(text, "utf16le"))],
    ["Latin-1", (text) => base64(Buffer.from(text, "latin1"))],
    ["a MIME part", (text) => base64(mime(wrapped(base64(text))))],
    ["a gzipped MIME part", (text) => base64(mime(wrapped(base64(gzipSync(text)))))],
    ["a script's own base64", (text) => base64(`echo ${base64(text)} | base64 -d | sh`)],
  ])("redacts in place within %s, and keeps a harmless script as it is", (_, encode) => {
    for (const name of ["UserData", "customData", "startup-script", "anything"]) {
      expect(scrubbed({ [name]: encode(script(SECRET)) })).toEqual({ [name]: encode(script(REDACTED)) });
      expect(scrubbed({ [name]: encode(script("$FROM_VAULT")) })).toEqual({ [name]: encode(script("$FROM_VAULT")) });
    }
  });

  it("reads wrapped base64 under a pair's name", () => {
    const value = `${wrapped(base64(gzipSync(script(SECRET))))}\n`;
    const result = scrubbed({ key: "user-data", value }) as { value: string };
    expect(gunzipSync(Buffer.from(result.value, "base64")).toString()).toBe(script(REDACTED));
  });

  it("finds a private key in base64", () => {
    expect(scrubbed({ blob: base64(PRIVATE_KEY) })).toEqual({ blob: base64(REDACTED) });
  });

  const binary = base64(Buffer.from(Array.from({ length: 90 }, (_, at) => at * 7)));

  it.each([
    ["binary", binary],
    ["cut gzip", base64(gzipSync(script(SECRET)).subarray(0, 60))],
    ["a gzip bomb", base64(gzipSync(" ".repeat(MAX_RECORD_LENGTH + 1)))],
  ])("redacts %s whole", (_, UserData) => {
    expect(scrubbed({ UserData })).toEqual({ UserData: REDACTED });
  });

  it("redacts a binary MIME part, and leaves binary data that is no user data", () => {
    expect(scrubbed({ UserData: mime(wrapped(binary)), hash: binary })).toEqual({
      UserData: mime(REDACTED),
      hash: binary,
    });
  });

  it("redacts what is wrapped too often to read", () => {
    let text = script(SECRET);
    for (let layer = 0; layer < 12; layer++) text = base64(text);
    let result = String(scrubbed(text));
    for (let layer = 0; layer < 12 && result !== REDACTED; layer++) result = Buffer.from(result, "base64").toString();
    expect(result).toBe(REDACTED);
  });
});
