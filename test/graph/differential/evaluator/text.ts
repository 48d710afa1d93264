export const tokensOf = (text) =>
  text
    .toLowerCase()
    .split(/[ _\-@:/.]/)
    .filter((token) => token !== "");

export function holdsText(value, text) {
  if (value === null) return false;
  if (typeof value === "object") return Object.values(value).some((inner) => holdsText(inner, text));
  const [tokens, wanted] = [tokensOf(String(value)), tokensOf(text)];
  return tokens.some((_, start) => wanted.every((token, place) => tokens[start + place] === token));
}
