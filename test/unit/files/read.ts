import { type Piece, readPieces } from "../../../src/providers/files/pieces.js";

export const LISTS = new Set(["ResourceDescriptions", "Resources", "results", "assets", "value", "data", "data.rows"]);

/** Cuts text or bytes into chunks, taking the sizes in turn. */
export async function* chunked<T extends { length: number; slice(start: number, end: number): T }>(
  whole: T,
  sizes: readonly number[],
): AsyncGenerator<T> {
  for (let at = 0, turn = 0; at < whole.length; turn++) {
    const size = sizes[turn % sizes.length] ?? whole.length;
    yield whole.slice(at, at + size);
    at += size;
  }
}

export async function read(text: string | AsyncIterable<string>, sizes = [65_536]): Promise<Piece[]> {
  const pieces: Piece[] = [];
  for await (const piece of readPieces(typeof text === "string" ? chunked(text, sizes) : text, LISTS)) {
    pieces.push(piece);
  }
  return pieces;
}

export function valuesOf(pieces: readonly Piece[]): unknown[] {
  return pieces.flatMap((piece) => ("value" in piece ? [piece.value] : []));
}

export function problemsOf(pieces: readonly Piece[]): { line: number; reason: string }[] {
  return pieces.flatMap((piece) => (piece.kind === "problem" ? [{ line: piece.line, reason: piece.reason }] : []));
}

/** The pieces in short, such as `item@2 problem@3 page@1`. A page that broke off is `part`. */
export function outline(pieces: readonly Piece[]): string {
  return pieces
    .map((piece) => `${piece.kind === "page" && !piece.whole ? "part" : piece.kind}@${piece.line}`)
    .join(" ");
}
