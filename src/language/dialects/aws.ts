// The query strings of AWS Resource Explorer.
import { compared, joined, negated, partOf, searchOf } from "../build.js";
import { excerpt } from "../excerpt.js";
import { unclosedQuote } from "../quoting.js";
import { SearchError } from "../search-error.js";
import type { Span, Term, Warning } from "../tree.js";
import { ofResourceTypes, ofServices, taggable, type Wanted } from "./aws-types.js";
import type { DialectContext, Reading } from "./context.js";
import { at, atAny, either, listedByProvider, literally, matching, someTag } from "./terms.js";

const FILTERS = [
  "accountid",
  "application",
  "id",
  "region",
  "resourcetype",
  "resourcetype.supports",
  "service",
  "tag",
  "tag.key",
  "tag.value",
] as const;
type Filter = (typeof FILTERS)[number];

/** An escaped character means nothing but itself. In quotes, only `*` and a tag's `=` keep their meaning. */
interface Character {
  readonly text: string;
  readonly escaped: boolean;
  readonly quoted: boolean;
}
type Word = readonly Character[];

const textOf = (word: Word) => word.map(({ text }) => text).join("");
const isBare = (one: Character | undefined, sign: string) => one?.text === sign && !one.escaped && !one.quoted;

export function parseAws(text: string, context: DialectContext): Reading {
  const warnings: Warning[] = [];
  const [filters, keywords]: [Term[], Term[]] = [[], []];
  let [isTypical, isOfType] = [false, false];
  for (const { word: whole, span } of wordsIn(text)) {
    const isNegated = isBare(whole[0], "-");
    const word = whole.slice(Number(isNegated));
    const colon = word.findIndex((one) => isBare(one, ":"));
    const name = textOf(word.slice(0, Math.max(0, colon))).toLowerCase();
    const filter = FILTERS.find((one) => one === name);
    if (filter) {
      const term = filterTerm(filter, split(word.slice(colon + 1), ","), span, context, warnings);
      filters.push(isNegated ? negated(term) : term);
      isTypical = true;
      isOfType ||= !isNegated && /^(service|resourcetype)$/.test(filter);
      continue;
    }
    if (/^[\w.]+$/.test(name) && name !== "arn") {
      const message = `${excerpt(`${name}:`)} is no filter, so this is searched for as text. ${context.suggest(name, FILTERS)}`;
      warnings.push({ span, message: message.trim() });
    } else if (/^(AND|OR|NOT)$/.test(textOf(word)) && !word[0]?.quoted) {
      warnings.push({
        span,
        message: `${textOf(word)} is searched for as a word. Keywords are joined by OR and filters by AND, and - negates.`,
      });
    }
    // Every piece of an ARN would match half of an account.
    const pieces = name === "arn" ? [word] : split(word, "-").filter((piece) => piece.length > 0);
    if (pieces.length === 0)
      throw new SearchError(span, "This has no word to search for.", "Put the - directly before a keyword or filter.");
    const terms = pieces.map((piece) => keywordTerm(wanted(piece, span), span));
    if (isNegated) filters.push(negated(joined("or", terms)));
    else keywords.push(...terms);
  }
  const all = [
    ...(isOfType ? [] : [listedByProvider(context)]),
    ...filters,
    ...(keywords.length > 0 ? [joined("or", keywords)] : []),
  ];
  const sort = keywords.length > 1 ? [{ matches: keywords, descending: true }] : [];
  return { search: searchOf(partOf(joined("and", all), { sort })), warnings, isTypical };
}

function* wordsIn(text: string): Generator<{ word: Word; span: Span }> {
  let word: Character[] = [];
  let [start, quote] = [0, -1];
  for (let at = 0; at <= text.length; at++) {
    const character = text.charAt(at);
    if (character === "" && quote >= 0) throw unclosedQuote(text, quote);
    if (character === "" || (quote < 0 && /\s/.test(character))) {
      if (at > start) yield { word, span: { start, end: at } };
      [word, start] = [[], at + 1];
    } else if (character === '"') quote = quote < 0 ? at : -1;
    else if (character !== "\\") word.push({ text: character, escaped: false, quoted: quote >= 0 });
    else if (++at < text.length) word.push({ text: text.charAt(at), escaped: true, quoted: quote >= 0 });
    else
      throw new SearchError(
        { start: at - 1, end: at },
        "This backslash escapes nothing.",
        "Write \\\\ for a backslash.",
      );
  }
}

function split(word: Word, sign: string): Word[] {
  const pieces: Character[][] = [[]];
  for (const one of word) {
    if (isBare(one, sign)) pieces.push([]);
    else pieces.at(-1)?.push(one);
  }
  return pieces;
}

function wanted(word: Word, span: Span): Wanted {
  const star = word.findIndex(({ text, escaped }) => text === "*" && !escaped);
  if (star < 0 || star === word.length - 1)
    return { text: textOf(star < 0 ? word : word.slice(0, -1)), isPrefix: star >= 0 };
  throw new SearchError(span, "A * may stand only at the end.", "Write \\* for the character itself.");
}

function keywordTerm({ text, isPrefix }: Wanted, span: Span): Term {
  const words = text.trim();
  if (words === "" && !isPrefix)
    throw new SearchError(span, "This has no word to search for.", "Put a word between the quotes.");
  const [start, end] = [/^\w/.test(words) ? "\\b" : "", /\w$/.test(words) && !isPrefix ? "\\b" : ""];
  return matching(start + literally(words).replace(/\s+/g, "\\s+") + end)(at("/index.keywords[*]", span));
}

/** Resource Explorer ignores case everywhere. */
function oneOf(values: readonly Wanted[]) {
  return matching(`^${either(values.map(({ text, isPrefix }) => literally(text) + (isPrefix ? "" : "$")))}`);
}

function filterTerm(
  filter: Filter,
  words: readonly Word[],
  span: Span,
  context: DialectContext,
  warnings: Warning[],
): Term {
  if (words.some((word) => word.length === 0)) {
    throw new SearchError(
      span,
      `${filter}: lacks a value.`,
      "Put it directly after the colon or comma, in quotes if it has spaces.",
    );
  }
  if (filter === "tag")
    return joined(
      "or",
      words.map((word) => tagTerm(word, span)),
    );
  const values = words.map((word) => wanted(word, span));
  switch (filter) {
    case "accountid":
    case "region": {
      const path = at(filter === "region" ? "region" : "account", span);
      return values.some(({ isPrefix }) => isPrefix)
        ? oneOf(values)(path)
        : compared(
            path,
            "in",
            values.map(({ text }) => text.toLowerCase()),
          );
    }
    case "id":
      return atAny(["arn", "id"], oneOf(values), span);
    case "tag.key":
    case "tag.value":
      return oneOf(values)(at(`/index.tags[*].${filter.slice("tag.".length)}`, span));
    case "application": {
      // The tag holds the ARN of a resource group, which has the application's name.
      const patterns = values.map(({ text, isPrefix }) => `(^|:group/)${literally(text)}${isPrefix ? "" : "(/|$)"}`);
      return matching(either(patterns))(at("tags.awsApplication", span));
    }
    case "service":
      return ofServices(values, span, context);
    case "resourcetype":
      return ofResourceTypes(values, span, context);
    case "resourcetype.supports":
      if (values.every(({ text }) => text.toLowerCase() === "tags")) return taggable(span, context, warnings);
      throw new SearchError(span, "resourcetype.supports: takes only tags.", "Write resourcetype.supports:tags.");
  }
}

function tagTerm(word: Word, span: Span): Term {
  const special = word.some(({ escaped }) => escaped) ? "" : textOf(word).toLowerCase();
  const key = at("/index.tags[*].key", span);
  if (special === "all") return compared(key, "!=", null);
  // Only AWS's own tags may start so.
  if (special === "none") return negated(compared(key, "!~", "^aws:"));
  const equals = word.findIndex(({ text, escaped }) => text === "=" && !escaped);
  if (equals < 1) {
    throw new SearchError(
      span,
      "tag: takes key=value, all or none.",
      "For a key alone, write tag.key:. In a list, give each value its key.",
    );
  }
  const test = (name: string, piece: Word) => oneOf([wanted(piece, span)])(at(name, span));
  return someTag(joined("and", [test("key", word.slice(0, equals)), test("value", word.slice(equals + 1))]), span);
}
