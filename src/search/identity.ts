import { type Json, textAt } from "../json.js";

/** What a picture or a chain calls a result by. */
export function identityIn(result: Json): { uid: string; kind: string; id: string; name: string } {
  const uid = textAt(result, "id") ?? "";
  const id = textAt(result, "reported.id") ?? uid;
  return { uid, kind: textAt(result, "reported.kind") ?? "", id, name: textAt(result, "reported.name") ?? id };
}
