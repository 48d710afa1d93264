import { SextantError } from "../../errors.js";
import { MAX_HELD_BACK } from "../../limits.js";
import { decodeText } from "../files/text.js";
import type { Input } from "../inputs.js";
import type { SourceRecord } from "../record.js";
import { TENANCY_ID } from "./ocid.js";

interface Lined {
  readonly line: number;
  readonly record: SourceRecord;
}

const REMEDY = "Give its OCID with --account, or import the compartments too: `query compartment resources`.";
const AS_COMPARTMENT = /"compartment[-_]?id"\s*:\s*"(ocid1\.tenancy\.[\w.-]+)"/gi;
const OVERLAP = 400;

/** No OCI record names its tenancy, but those of the root compartment. So a file's records wait for its end. */
export class Tenancies {
  private readonly held: Lined[] = [];
  private heldLength = 0;

  /** `given` is what --account says. */
  constructor(
    private readonly file: string,
    private readonly given: string | undefined,
  ) {}

  /** Undefined while it waits. */
  place(line: number, record: SourceRecord): Lined | undefined {
    if (this.given !== undefined) {
      if ((ownTenancy(record) ?? this.given) === this.given) return { line, record: within(this.given, record) };
      throw new SextantError(
        "usage",
        `${this.file}:${line} is of another tenancy than --account names.`,
        "Correct the flag, or leave it out.",
      );
    }
    this.heldLength += JSON.stringify(record.facts).length;
    if (this.heldLength > MAX_HELD_BACK)
      throw new SextantError(
        "usage",
        `${this.file} is too large to look for its tenancy.`,
        "Give its OCID with --account.",
      );
    this.held.push({ line, record });
    return undefined;
  }

  /** `elsewhere` gives the tenancies that the import's other files name. */
  async finish(elsewhere: () => Promise<readonly string[]>): Promise<Lined[]> {
    if (this.held.length === 0) return [];
    const named = [...new Set(this.held.flatMap(({ record }) => ownTenancy(record) ?? []))];
    const [only, other] = named.length > 0 ? named : await elsewhere();
    const parents = new Map(this.held.map(({ record: { facts } }) => [facts.identifier, facts.parent]));
    return this.held.map(({ line, record }) => {
      const tenancy = other === undefined ? only : rootOf(record.facts.identifier, parents);
      if (tenancy !== undefined) return { line, record: within(tenancy, record) };
      throw new SextantError("usage", `${this.file}:${line} does not tell which tenancy it is of.`, REMEDY);
    });
  }
}

function ownTenancy({ facts }: SourceRecord): string | undefined {
  return [facts.identifier, facts.parent].find((id) => TENANCY_ID.test(id ?? ""));
}

function rootOf(start: string, parents: ReadonlyMap<string, string | undefined>): string | undefined {
  let id: string | undefined = start;
  // Compartments nest six deep, and a file may have a cycle.
  for (let steps = 0; id !== undefined && steps < 20; steps++, id = parents.get(id)) if (TENANCY_ID.test(id)) return id;
  return undefined;
}

function within(id: string, record: SourceRecord): SourceRecord {
  return { ...record, facts: { ...record.facts, account: { id } } };
}

/** Gives a function that reads the files, once and only if it is called, for the tenancies that they name. */
export function tenanciesIn(inputs: readonly Input[]): () => Promise<readonly string[]> {
  const scan = async () => {
    const found = new Set<string>();
    for (const input of inputs.filter(({ rereadable }) => rereadable)) {
      let text = "";
      try {
        for await (const chunk of decodeText(input.open())) {
          text = text.slice(-OVERLAP) + chunk;
          for (const [, id = ""] of text.matchAll(AS_COMPARTMENT)) found.add(id);
        }
      } catch {
        // A file that cannot be read is reported when its own turn comes.
      }
    }
    return [...found];
  };
  let scanned: Promise<string[]> | undefined;
  return () => (scanned ??= scan());
}
