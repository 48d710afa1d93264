import { ALL_ANSWERED, type AnswerState } from "../catalog/answers.js";
import { Catalog, type RecordedKind } from "../catalog/catalog.js";
import { CLOUDS, type FixKind, type Schema } from "../catalog/kind.js";
import { SextantError } from "../errors.js";
import { DEFAULT_HISTORY_DAYS } from "../limits.js";
import type { Graph } from "./graph.js";
import { damaged, isMap, list, number, optionalText, text } from "./rows.js";
import type { GraphValue } from "./values.js";

export const FORMAT_VERSION = 1;

/** What a command needs to know of a graph before it reads or writes resources. */
export interface Outline {
  /** Nothing has been imported into it. */
  readonly empty: boolean;
  readonly catalog: Catalog;
  readonly relationshipTypes: readonly string[];
  /** The accounts and sources that their last sync did not read whole. */
  readonly stale: readonly string[];
  /** The users' own kinds that it was last written with, which `catalog` includes. */
  readonly userKinds: string;
  /** Its resources were mapped by another schema than the catalog's. */
  readonly outdated: boolean;
  readonly answers: AnswerState;
}

/** For what can be answered from the schema alone. */
export function declaredOutline(): Outline {
  return {
    empty: true,
    catalog: new Catalog(),
    relationshipTypes: [],
    stale: [],
    userKinds: "",
    outdated: false,
    answers: ALL_ANSWERED,
  };
}

export async function readOutline(graph: Graph): Promise<Outline> {
  const [row] = await graph.read("read/outline");
  const version = row?.version === null ? FORMAT_VERSION : number(row, "version");
  if (version > FORMAT_VERSION) {
    throw new SextantError(
      "failure",
      `This graph has format version ${version}, written by a newer Sextant; this one knows version ${FORMAT_VERSION}.`,
      "Upgrade Sextant. The graph has not been changed.",
    );
  }
  const kinds = list(row, "kinds").map(recordedKind);
  const fixKinds = list(row, "fixKinds").map(fixKind);
  const userKinds = optionalText(row, "userKinds") ?? "";
  const catalog = new Catalog(
    kinds,
    fixKinds,
    userKinds ? await storedSchema(userKinds) : undefined,
    row?.hasSyncedAws === true,
  );
  return {
    empty: kinds.length + fixKinds.length === 0,
    catalog,
    userKinds,
    outdated: kinds.length > 0 && row?.schema !== catalog.digest,
    relationshipTypes: list(row, "relationshipTypes").map(String),
    stale: list(row, "stale").map(String),
    answers: {
      behind: row?.unanalysed === true,
      unknown: new Map(
        list(row, "unknown").flatMap((one) => (isMap(one) ? [[text(one, "topic"), number(one, "count")]] : [])),
      ),
    },
  };
}

/** What whoever asks the graph a question should know about the answer. */
export function doubtsAbout({ stale, outdated }: Outline): string[] {
  const names = stale.slice(0, 3).join(", ") + (stale.length > 3 ? ` and ${stale.length - 3} more` : "");
  return [
    stale.length > 0 &&
      `The inventory has stale scopes in ${names}, so results may be missing or old. See \`sextant status\`.`,
    outdated &&
      "The graph was written with another schema, so results may be missing. Any sync or import brings all of it up to date.",
  ].filter((doubt) => doubt !== false);
}

/** As `doubtsAbout`, for those who do not word an empty graph in their own way. */
export function warningsAbout(outline: Outline): string[] {
  return outline.empty ? ["The graph is empty."] : doubtsAbout(outline);
}

/** As `readOutline`, and gives a new graph its indexes and format version. `userKinds` replace those that it has. */
export async function prepareGraph(graph: Graph, userKinds?: string, historyDays?: number): Promise<Outline> {
  let outline = await readOutline(graph);
  if (outline.empty || outline.outdated) await graph.makeIndexes();
  await graph.write("setup/format", {
    version: BigInt(FORMAT_VERSION),
    isEmpty: outline.empty,
    historyDays: historyDays === undefined ? null : BigInt(historyDays),
    usualDays: BigInt(DEFAULT_HISTORY_DAYS),
  });
  if (userKinds !== undefined && userKinds !== outline.userKinds) {
    await graph.write("setup/user-kinds", { userKinds: userKinds || null });
    outline = await readOutline(graph);
  }
  return outline;
}

async function storedSchema(userKinds: string): Promise<Schema> {
  const { schemaWith } = await import("../catalog/user-kinds.js");
  try {
    return schemaWith(userKinds);
  } catch {
    throw damaged("a user_kinds on its SextantFormat node");
  }
}

function recordedKind(value: GraphValue): RecordedKind {
  const cloud = isMap(value) ? CLOUDS.find((name) => name === value.cloud) : undefined;
  if (!isMap(value) || cloud === undefined) throw damaged("a SextantKind node");
  return { name: text(value, "name"), cloud, type: optionalText(value, "type") };
}

function fixKind(value: GraphValue): FixKind {
  if (!isMap(value)) throw damaged("a SextantFixKind node");
  const names = (column: string) => list(value, column).map(String);
  return {
    name: text(value, "name"),
    is: names("is"),
    fields: names("fields"),
    irregular: names("irregular"),
    sections: names("sections"),
  };
}
