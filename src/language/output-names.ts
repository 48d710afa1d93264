import { excerpt } from "./excerpt.js";
import { SearchError } from "./search-error.js";
import type { Path, Span } from "./tree.js";

/** A group, function or column, before it is known whether its name is free. */
export interface Output {
  readonly name: string;
  readonly span: Span;
  /** The path that gave the name, where none was written. Only such a name may be changed. */
  readonly namedAfter?: Path;
}

const SECTIONS = new Set(["ancestors", "descendants", "reported"]);

export function lastKey(path: Path): string {
  return path.steps.findLast((step) => step.kind === "key")?.name ?? "";
}

function qualifiedName(path: Path): string {
  const words = path.steps.flatMap((step) => {
    if (step.kind === "key") return SECTIONS.has(step.name) ? [] : [step.name];
    return step.kind === "index" ? [String(step.index)] : [];
  });
  return words.join("_") || lastKey(path);
}

/** Returns the function that gives each of the outputs, asked once, a name that no other has. */
export function distinctNames(outputs: readonly Output[]): (output: Output) => string {
  const uses = new Map<string, number>();
  for (const { name } of outputs) uses.set(name, (uses.get(name) ?? 0) + 1);
  const taken = new Set<string>();
  for (const { name, span, namedAfter } of outputs) {
    if (namedAfter && uses.get(name) !== 1) continue;
    if (taken.has(name)) {
      throw new SearchError(span, `Two outputs are named ${excerpt(name)}.`, "Give one another name with `as`.");
    }
    taken.add(name);
  }
  const suffixes = new Map<string, number>();
  return ({ name, namedAfter }) => {
    if (!namedAfter || uses.get(name) === 1) return name;
    const stem = qualifiedName(namedAfter);
    let free = stem;
    while (taken.has(free)) {
      const suffix = (suffixes.get(stem) ?? 1) + 1;
      suffixes.set(stem, suffix);
      free = `${stem}_${suffix}`;
    }
    taken.add(free);
    return free;
  };
}
