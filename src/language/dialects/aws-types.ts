// Resource Explorer's names for services and types, and their like in the other clouds.
import { compared, joined, ofKinds } from "../build.js";
import { excerpt } from "../excerpt.js";
import { SearchError } from "../search-error.js";
import type { Span, Term, Warning } from "../tree.js";
import type { DialectContext } from "./context.js";
import { at, either, lettersOf, literally, matching, sameText } from "./terms.js";

export interface Wanted {
  readonly text: string;
  /** It ended in `*`. */
  readonly isPrefix: boolean;
}

interface Named {
  readonly type: string;
  /** Each is `service:thing`. */
  readonly names: readonly string[];
}

const PROVIDER_TYPE = "/metadata.provider_type";

/** `compute.googleapis.com/Disk` is `compute:Disk`, `microsoft.sql/servers` is `sql:servers`, and OCI's `Vcn` is `oci:Vcn`. */
function typesIn(context: DialectContext): Named[] {
  const others = context.kinds
    .filter(({ cloud }) => cloud !== "aws")
    .flatMap(({ cloud, types }) =>
      types.map((type) => {
        const [, service, thing] =
          /^(?:microsoft\.|google\.(?:cloud\.)?)?([\w-]+)(?:[\w.-]*\/|\.)(.+)$/i.exec(type) ?? [];
        return { type, names: [`${cloud === "kubernetes" ? cloud : (service ?? cloud)}:${thing ?? type}`] };
      }),
    );
  return [...context.awsTypes(), ...others];
}

const serviceOf = (name: string) => name.slice(0, name.indexOf(":"));
/** What the types of one service have before their own names. */
const stemOf = (type: string) => /^(AWS::\w+::|[^/:]+[/:])/.exec(type)?.[0];

function fits({ text, isPrefix }: Wanted, name: string): boolean {
  return isPrefix ? name.toLowerCase().startsWith(text.toLowerCase()) : name.toLowerCase() === text.toLowerCase();
}

function unknown(
  what: string,
  { text }: Wanted,
  names: readonly string[],
  span: Span,
  context: DialectContext,
): SearchError {
  const remedy = `${context.suggest(text, names)}\`sextant kinds\` lists the kinds, which resourcetype: takes too.`;
  return new SearchError(span, `There is no ${what} ${excerpt(text)}, in AWS or in the graph.`, remedy);
}

export function ofServices(values: readonly Wanted[], span: Span, context: DialectContext): Term {
  const all = typesIn(context);
  const services = [...new Set(all.flatMap(({ names }) => names.map(serviceOf)))];
  const missing = values.find((value) => !services.some((service) => fits(value, service)));
  if (missing) throw unknown("service", missing, services, span, context);
  const isWanted = ({ names }: Named) => names.some((name) => values.some((value) => fits(value, serviceOf(name))));
  const shared = new Set(all.filter((one) => !isWanted(one)).map(({ type }) => stemOf(type)));
  const patterns = all.filter(isWanted).map(({ type }) => {
    const stem = stemOf(type);
    return stem === undefined || shared.has(stem) ? `${literally(type)}$` : literally(stem);
  });
  return matching(`^${either([...new Set(patterns)])}`)(at(PROVIDER_TYPE, span));
}

export function ofResourceTypes(values: readonly Wanted[], span: Span, context: DialectContext): Term {
  const all = typesIn(context);
  const terms = values.map((value) => {
    const kind = context.kindNames.find((name) => !value.isPrefix && name === value.text);
    if (kind) return ofKinds([kind], span);
    const exact = all.filter(({ type, names }) => [type, ...names].some((name) => fits(value, name)));
    // Resource Explorer's names are derived here, and may differ from the real ones in a hyphen.
    const found =
      exact.length > 0
        ? exact
        : all.filter(({ type, names }) =>
            [type.replace(/^AWS::/, ""), ...names].some((name) => lettersOf(name) === lettersOf(value.text)),
          );
    if (found.length === 0)
      throw unknown(
        "resource type",
        value,
        all.flatMap(({ names }) => names),
        span,
        context,
      );
    const term = ofTypes(
      found.map(({ type }) => type),
      span,
      context,
    );
    // One type of CloudFormation may be several there: `loadbalancer/app` and `loadbalancer/net`.
    const [, subtype] = /(:[\w-]+\/\w+)$/.exec(value.text) ?? [];
    const isOneOfSeveral = subtype && !value.isPrefix && found.some(({ names }) => names.length > 1);
    return isOneOfSeveral ? joined("and", [term, matching(`${literally(subtype)}/`)(at("arn", span))]) : term;
  });
  const kinds = terms.flatMap((term) => (term.kind === "is" ? term.kinds.map(({ text }) => text) : []));
  return joined("or", [
    ...(kinds.length > 0 ? [ofKinds(kinds, span)] : []),
    ...terms.filter(({ kind }) => kind !== "is"),
  ]);
}

function ofTypes(types: readonly string[], span: Span, { kinds }: DialectContext): Term {
  const own = kinds.filter((kind) => kind.types.some((type) => types.includes(type)));
  const rest = types.filter((type) => !own.some((kind) => kind.types.includes(type)));
  return joined("or", [
    ...(own.length > 0
      ? [
          ofKinds(
            own.map(({ name }) => name),
            span,
          ),
        ]
      : []),
    ...(rest.length > 0 ? [sameText(...rest)(at(PROVIDER_TYPE, span))] : []),
  ]);
}

export function taggable(span: Span, context: DialectContext, warnings: Warning[]): Term {
  const known = new Map(context.awsTypes().map((one) => [one.type, one.taggable]));
  const kinds = context.kinds.filter(({ held }) => held || !context.hasGraph);
  if (kinds.some(({ types }) => types.every((type) => known.get(type) === undefined))) {
    warnings.push({
      span,
      isOfData: true,
      message: "Only CloudFormation's types say whether they take tags. Any other resource counts if it has one.",
    });
  }
  const names = kinds.filter(({ types }) => types.some((type) => known.get(type))).map(({ name }) => name);
  return joined("or", [
    ...(names.length > 0 ? [ofKinds(names, span)] : []),
    compared(at("/index.tags[*].key", span), "!=", null),
  ]);
}
