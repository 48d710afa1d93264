import { Document, Scalar, visit } from "yaml";
import type { Rows } from "./format.js";
import { visible } from "./visible.js";

/** One list. Text that an older parser would take for a boolean, a number, a date or a merge is quoted. */
export async function* yaml(rows: Rows): AsyncGenerator<string> {
  let started = false;
  for await (const row of rows) {
    const document = new Document([row], { compat: "yaml-1.1", aliasDuplicateObjects: false });
    visit(document, {
      Scalar(_, scalar) {
        // Only between double quotes is `\u001b` an escape.
        const { value } = scalar;
        if (typeof value === "string" && (visible(value) !== value || /^(<<|=)$|[\ufeff\ufffe\uffff]/.test(value))) {
          scalar.type = Scalar.QUOTE_DOUBLE;
        }
      },
    });
    yield visible(document.toString({ lineWidth: 0, doubleQuotedAsJSON: true }), "\n");
    started = true;
  }
  if (!started) yield "[]\n";
}
