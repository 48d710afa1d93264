/** What a terminal obeys, and the marks that reorder the text around them. */
const HIDDEN = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** The text with such characters written as `\u001b`, but for those in `kept`. The result is still valid in JSON. */
export function visible(text: string, kept = ""): string {
  return text.replace(HIDDEN, (hidden) =>
    kept.includes(hidden) ? hidden : `\\u${hidden.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
