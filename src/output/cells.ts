import type { Json } from "../json.js";

export function cellText(value: Json): string {
  if (typeof value !== "object") return String(value);
  if (value === null) return "";
  const isFlat = Array.isArray(value) && value.every((item) => typeof item !== "object");
  return isFlat ? value.join(", ") : JSON.stringify(value);
}

/** Its tables take longer to load than most searches take to run, and ASCII needs none. */
let stringWidth = (text: string) => text.length;

export async function loadWidths(): Promise<void> {
  stringWidth = (await import("string-width")).default;
}

/** Whether measuring it needs `loadWidths`. */
export function isWide(text: string): boolean {
  return /[^ -~]/.test(text);
}

/** In a terminal's columns. */
export function measure(text: string): number {
  return isWide(text) ? stringWidth(text) : text.length;
}

export function pad(text: string, size: number): string {
  return text + " ".repeat(Math.max(0, size - measure(text)));
}

/** Cuts out the middle: ids differ at their ends. */
export function cut(text: string, size: number | undefined): string {
  if (size === undefined || measure(text) <= size) return text;
  const head = fitting([...text.slice(0, size * 2)], Math.floor((size - 1) / 3)).join("");
  const tail = fitting([...text.slice(-size * 2)].reverse(), size - 1 - measure(head));
  return `${head}…${tail.reverse().join("")}`;
}

function fitting(characters: readonly string[], size: number): string[] {
  let used = 0;
  return characters.filter((character) => {
    used += measure(character);
    return used <= size;
  });
}
