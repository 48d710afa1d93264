/** What a terminal obeys, and the marks that reorder the text around them. */
const HIDDEN = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** The text with such characters written as `\u001b`, but for those in `kept`. The result is still valid in JSON. */
export function visible(text: string, kept = ""): string {
  return text.replace(HIDDEN, (hidden) =>
    kept.includes(hidden) ? hidden : `\\u${hidden.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** As `visible`, and without the further characters that XML cannot hold. */
export function xmlText(text: string): string {
  return visible(text.toWellFormed()).replace(/[\ufffe\uffff]/g, "\ufffd");
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function xmlEscaped(text: string): string {
  return xmlText(text).replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? sign);
}
