import { SextantError } from "../errors.js";
import type { Span } from "./tree.js";

/** A fault at one place of a search. The command line draws the caret. */
export class SearchError extends SextantError {
  override readonly name = "SearchError";

  constructor(
    readonly span: Span,
    message: string,
    remedy: string,
  ) {
    super("usage", message, remedy);
  }
}
