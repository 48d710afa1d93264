import { isAscii, isUtf8 } from "node:buffer";
import iconv from "iconv-lite";

/** A longer line is judged in parts, so that a file of one line needs no more memory than any other. */
const LONGEST_HELD_LINE = 1024 * 1024;
const LF = 0x0a;
const CR = 0x0d;

/** Decodes UTF-8, and as Windows-1252 each line that is not valid UTF-8. That is a guess, of which `onGuess` is told. */
export async function* decodeUtf8(bytes: AsyncIterable<Uint8Array>, onGuess: () => void): AsyncGenerator<string> {
  let held: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of bytes) {
      held.push(chunk);
      size += chunk.length;
      const lineEnd = chunk.lastIndexOf(LF) + 1 || chunk.lastIndexOf(CR) + 1;
      if (lineEnd === 0 && size < LONGEST_HELD_LINE) continue;
      const all = Buffer.concat(held);
      const end = lineEnd > 0 ? size - chunk.length + lineEnd : endOfWholeCharacters(all);
      held = [all.subarray(end)];
      size -= end;
      yield decodeLines(all.subarray(0, end), onGuess);
    }
  } catch (error) {
    yield decodeLastLine(Buffer.concat(held), onGuess);
    throw error;
  }
  yield decodeLastLine(Buffer.concat(held), onGuess);
}

function decodeLines(bytes: Buffer, onGuess: () => void): string {
  if (isUtf8(bytes)) return bytes.toString("utf8");
  onGuess();
  let text = "";
  let start = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] !== LF && bytes[at] !== CR && at < bytes.length - 1) continue;
    const line = bytes.subarray(start, at + 1);
    text += isUtf8(line) ? line.toString("utf8") : iconv.decode(line, "windows-1252");
    start = at + 1;
  }
  return text;
}

/** A file cut in the middle of a character is still UTF-8, and the records before the cut must not be garbled. */
function decodeLastLine(bytes: Buffer, onGuess: () => void): string {
  const whole = bytes.subarray(0, endOfWholeCharacters(bytes));
  return isUtf8(whole) && !isAscii(whole) ? bytes.toString("utf8") : decodeLines(bytes, onGuess);
}

function endOfWholeCharacters(bytes: Buffer): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) break;
    if (byte < 0xc0) continue;
    const length = byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
    return length > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}
