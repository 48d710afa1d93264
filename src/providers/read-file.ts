import { SextantError } from "../errors.js";
import { readPieces } from "./files/pieces.js";
import { decodeText } from "./files/text.js";
import type { Input } from "./inputs.js";
import { type FileEvent, PAGE_LISTS, Recogniser, type Whence } from "./recognise.js";

export const ACCEPTED_FORMATS = [
  "Accepted, as JSON or NDJSON:",
  "  AWS           Cloud Control get-resource and list-resources results; Resource Explorer pages",
  "  Google Cloud  Cloud Asset exports and API replies",
  "  Azure         Resource Graph results (objects or table); Resource Manager lists",
  "  Kubernetes    What `kubectl get -o json` prints",
  "  OCI           Resource search results and Cloud Advisor resource actions",
  "  Fix           Graph NDJSON, which `sextant export` writes too",
  "  Sextant       What `sextant sync --save` writes",
].join("\n");

/** A file with this many unreadable pieces before its first record is in some other format. */
const PATIENCE = 1000;

/**
 * Everything in one file, recognised by content. A file in which nothing is recognised is an error if the user named
 * it. In a folder it is a problem if it looks like JSON, and passed over if not, as a README is.
 */
export async function* readFile(input: Input, flags: Whence): AsyncGenerator<FileEvent> {
  const recogniser = new Recogniser(input.name, flags);
  const early: FileEvent[] = [];
  let opening = "";
  let guessed = false;
  const onGuess = () => {
    guessed = true;
  };

  async function* text(): AsyncGenerator<string> {
    for await (const chunk of decodeText(input.open(), onGuess)) {
      opening ||= /^\s*([^\s#])/m.exec(chunk)?.[1] ?? "";
      yield chunk;
    }
  }

  for await (const piece of readPieces(text(), PAGE_LISTS)) {
    const events = recogniser.take(piece);
    if (!recogniser.recognised) {
      for (const event of events) early.push(event);
      if (early.length >= PATIENCE) break;
    } else {
      if (early.length > 0) yield* early.splice(0);
      for (const event of events) yield event;
    }
  }
  if (recogniser.recognised && guessed) {
    const message = `${input.name} has lines that are not UTF-8, which were read as Windows-1252; if names look wrong, save it as UTF-8`;
    yield { kind: "warning", message };
  }
  if (recogniser.recognised) return yield* recogniser.finish();

  const first = early.find((event) => event.kind === "problem");
  if (first === undefined && (opening === "[" || early.length > 0)) return yield* early;
  const reason = first ? `is in no format that Sextant reads (line ${first.line}: ${first.reason})` : "is empty";
  if (!input.found) throw new SextantError("usage", `${input.name} ${reason}.`, ACCEPTED_FORMATS);
  const looksLikeJson = /^[[{]?$/.test(opening) || /\.((nd)?jsonl?|gz)$/i.test(input.name);
  yield { kind: "foreign", problem: looksLikeJson ? reason : undefined };
}
