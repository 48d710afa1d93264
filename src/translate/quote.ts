// The one place where values and names become Cypher text.

export type Bindable = null | boolean | number | bigint | string | Date | readonly Bindable[];

const PLAIN_NAME = /^[A-Za-z_][A-Za-z0-9_]*$/;

/** A name that can be written in a statement. Back-ticks cannot make others safe: Cypher reads `\u0060` as one. */
export function isPlainName(name: string): boolean {
  return PLAIN_NAME.test(name) && name.length <= 255;
}

/** For labels and relationship types, which come from the catalog or have been checked against the graph's own. */
export function symbol(name: string): string {
  if (!isPlainName(name)) throw new Error("A label or relationship type must be a plain name");
  return name;
}

export function literal(value: Bindable): string {
  if (typeof value === "string") return `'${escapeText(value)}'`;
  if (typeof value === "number")
    return Number.isInteger(value) ? value.toExponential().replace("+", "") : String(value);
  if (value instanceof Date) return `datetime('${value.toISOString()}')`;
  if (typeof value === "object" && value !== null) return `[${value.map(literal).join(", ")}]`;
  return String(value);
}

/** Characters that a terminal would obey or hide become escapes too, because this text is printed. */
function escapeText(text: string): string {
  return text
    .replace(/[\\']/g, "\\$&")
    .replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (hidden) =>
      hidden.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
    );
}

/** Text that a Java pattern matches as it stands. */
export function patternFor(text: string): string {
  return text.replace(/[\\^$.|?*+()[\]{}]/g, "\\$&");
}
