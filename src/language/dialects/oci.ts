// The queries of OCI's resource search and of Cloud Advisor.
import { compared, joined, NOWHERE, negated, ofKinds, partOf, searchOf } from "../build.js";
import { Cursor } from "../cursor.js";
import { excerpt } from "../excerpt.js";
import { SearchError } from "../search-error.js";
import type { Column, Command, Name, SortKey, Term } from "../tree.js";
import type { DialectContext, Reading } from "./context.js";
import { parseConditions, takeString } from "./oci-conditions.js";
import { OciFields } from "./oci-fields.js";
import { at, lettersOf, listedByProvider, matching } from "./terms.js";

const NAME = /[A-Za-z_][\w.]*/y;
const FORM = "Write query TYPE resources [return FIELD] [where CONDITION] [matching 'TEXT'] [sorted by FIELD asc].";
const ACTION = "oci_resource_action";

/** What stands before a `union`, or after one. */
interface Selection {
  readonly term: Term;
  /** Undefined for all. */
  readonly kinds?: readonly string[];
  readonly returned: readonly Name[];
}

export function parseOci(text: string, context: DialectContext): Reading {
  const cursor = new Cursor(text);
  if (!takeKeyword(cursor, "query"))
    cursor.expected("`query`", `${FORM} For free text, write query all resources matching 'TEXT'.`);
  const selections = [parseSelection(cursor, context)];
  while (takeKeyword(cursor, "union")) selections.push(parseSelection(cursor, context));
  const kinds = selections.every((one) => one.kinds) ? selections.flatMap((one) => one.kinds ?? []) : undefined;
  const fields = new OciFields(context, kinds);
  const sort = takeKeyword(cursor, "sorted")
    ? parseOrder(cursor, fields)
    : [{ path: at("ctime", NOWHERE), descending: true }];
  if (cursor.next !== "") cursor.expected("the end of the query", FORM);

  const returned = selections.flatMap((one) => one.returned);
  if (returned[0] && selections.length > 1) throw forOneType(returned[0]);
  const search = searchOf(
    partOf(
      joined(
        "or",
        selections.map(({ term }) => term),
      ),
      { sort },
    ),
  );
  return { search: { ...search, commands: listOf(returned, fields) }, warnings: [], isTypical: true };
}

function takeKeyword(cursor: Cursor, word: string): boolean {
  return cursor.match(new RegExp(`${word}\\b`, "iy")) !== undefined;
}

function parseName(cursor: Cursor, what: string): Name {
  const start = cursor.at;
  return { text: cursor.match(NAME) ?? cursor.expected(what, FORM), span: cursor.spanFrom(start) };
}

function parseSelection(cursor: Cursor, context: DialectContext): Selection {
  const types = cursor.separated(",", () => parseName(cursor, "a resource type"));
  const isAll = types.some(({ text }) => text.toLowerCase() === "all");
  const kinds = isAll ? undefined : [...new Set(types.flatMap((type) => kindsOf(type, context)))];
  if (!takeKeyword(cursor, "resources") && kinds?.join() !== ACTION) cursor.expected("`resources`", FORM);
  const returned = takeKeyword(cursor, "return") ? cursor.separated(",", () => parseName(cursor, "a field")) : [];
  if (returned[0] && (isAll || types.length > 1)) throw forOneType(returned[0]);

  // Cloud Advisor's actions are no resources there.
  const hasActions = context.kinds.some(({ name, held }) => name === ACTION && held);
  const terms = kinds
    ? [ofKinds(kinds, types[0]?.span)]
    : [listedByProvider(context), ...(hasActions ? [negated(ofKinds([ACTION]))] : [])];
  const isMatchingFirst = takeKeyword(cursor, "matching");
  if (isMatchingFirst) terms.push(parseMatching(cursor));
  if (takeKeyword(cursor, "where")) terms.push(parseConditions(cursor, new OciFields(context, kinds)));
  if (!isMatchingFirst && takeKeyword(cursor, "matching")) terms.push(parseMatching(cursor));
  return { term: joined("and", terms), kinds, returned };
}

function forOneType({ span }: Name): SearchError {
  return new SearchError(span, "return takes only one resource type.", "Ask for each type in a query of its own.");
}

/** OCI's type of that name, and Sextant's kind, which may span the clouds. */
function kindsOf({ text, span }: Name, context: DialectContext): string[] {
  const { kinds, kindNames, hasGraph, suggest } = context;
  const ofOci = kinds.filter(({ cloud }) => cloud === "oci");
  const named = kindNames.filter((name) => lettersOf(name) === lettersOf(text)).slice(0, 1);
  const covered = context.kindsOf(named);
  const own = ofOci.filter(
    (kind) => !covered.includes(kind) && kind.types.some((type) => type.toLowerCase() === text.toLowerCase()),
  );
  const found = [...named, ...own.map(({ name }) => name)];
  if (found.length > 0) return found;
  if (!hasGraph) return [`oci_${text.replace(/([a-z0-9])([A-Z])/g, "$1_$2").toLowerCase()}`];
  const hint = suggest(text, [...ofOci.flatMap(({ types }) => types.map((type) => type.toLowerCase())), ...kindNames]);
  throw new SearchError(
    span,
    `No resource of the type ${excerpt(text)} has been imported, and no kind has that name.`,
    `${hint}\`sextant kinds\` lists the kinds.`,
  );
}

/** Each word must be somewhere in the resource. Punctuation is passed over. */
function parseMatching(cursor: Cursor): Term {
  const start = cursor.at;
  const words = (takeString(cursor) ?? cursor.expected("text in quotes", "Write matching 'web server'.")).match(
    /[\p{L}\p{N}]+/gu,
  );
  const span = cursor.spanFrom(start);
  if (words === null)
    throw new SearchError(span, "This has no word to search for.", "For punctuation, write where displayName =~ '…'.");
  const anywhere = (text: string) =>
    joined("or", [
      { kind: "text", text, span },
      matching(`(?<![\\p{L}\\p{N}])${text}(?![\\p{L}\\p{N}])`)(at("/index.keywords[*]", span)),
    ]);
  return joined("and", words.map(anywhere));
}

function parseOrder(cursor: Cursor, fields: OciFields): SortKey[] {
  if (!takeKeyword(cursor, "by")) cursor.expected("`by`", FORM);
  const name = parseName(cursor, "a field");
  const paths = fields.pathsOf(name);
  const descending =
    !takeKeyword(cursor, "asc") && (takeKeyword(cursor, "desc") || lettersOf(name.text) === "timecreated");
  // Resources without the field come last, in either order.
  const hasIt = joined(
    "or",
    paths.map((path) => compared(path, "!=", null)),
  );
  return [
    ...(descending ? [] : [{ matches: [hasIt], descending: true }]),
    ...paths.map((path) => ({ path, descending })),
  ];
}

function listOf(returned: readonly Name[], fields: OciFields): Command[] {
  const [first] = returned;
  if (first === undefined) return [];
  const all = returned.find(({ text }) => lettersOf(text) === "alladditionalfields");
  if (all && returned.length > 1)
    throw new SearchError(all.span, "allAdditionalFields cannot stand beside other fields.", "Give either it or them.");
  const asked: Column[] = all ? fields.additional(all.span) : returned.flatMap((name) => fields.columnsOf(name));
  const usual = ["kind", "name", "id", "account", "region"].map((name) => ({ name, path: at(name, first.span) }));
  const columns = new Map([...usual, ...asked].map((column) => [column.name, column]));
  return [{ kind: "list", columns: [...columns.values()], span: first.span }];
}
