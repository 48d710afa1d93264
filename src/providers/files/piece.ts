import type { Json, JsonObject } from "../../json.js";

/** `line` counts from 1 and is where the value, element or page starts. */
export type Piece =
  /** A top-level value, or an element of a top-level array, that is not a page. */
  | { kind: "value"; line: number; value: Json }
  /** An element of a page's list. `page` is one object for the whole page, with its other members read so far. */
  | { kind: "item"; line: number; list: string; page: JsonObject; value: Json }
  /** The end of a page, once for each list in it. `whole` is false if the page broke off. */
  | { kind: "page"; line: number; list: string; page: JsonObject; items: number; whole: boolean }
  /** `reason` never quotes the file, which may hold secrets. */
  | { kind: "problem"; line: number; reason: string };
