/** Search text for a message: short, and with nothing that a terminal would obey or a reader could not see. */
export function excerpt(text: string, length = 40): string {
  const short = text.length > length ? `${text.slice(0, length)}…` : text;
  const visible = short.replace(
    /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu,
    (hidden) => `\\u{${hidden.codePointAt(0)?.toString(16)}}`,
  );
  return `\`${visible}\``;
}
