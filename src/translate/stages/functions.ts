import { excerpt } from "../../language/excerpt.js";
import { printPath } from "../../language/print.js";
import { SearchError } from "../../language/search-error.js";
import type { AggregateFunction, Path } from "../../language/tree.js";
import type { Pipeline } from "../pipeline.js";
import type { Statement } from "../statement.js";
import { asNumber } from "../terms/compare.js";
import { elementOf } from "../values/steps.js";
import { mayBe, plain, type Value } from "../values/value.js";

const CYPHER_TYPES = { string: "STRING", datetime: "ZONED DATETIME", boolean: "BOOLEAN" };

export interface Computed {
  /** Goes into the WITH that groups. */
  readonly projection: string;
  /** Adds the clauses that must follow that WITH. */
  readonly finish?: () => void;
  readonly result: Value;
}

export function aggregateFunction(
  pipeline: Pipeline,
  definition: AggregateFunction,
  reach: (path: Path) => { value: Value; many: boolean },
): Computed {
  const { statement } = pipeline;
  const { argument } = definition;
  const variable = statement.variable("result");
  const { value, many } =
    typeof argument === "number"
      ? { value: plain(constant(statement, argument), "number"), many: false }
      : reach(argument);
  if (!many) {
    const { cypher, like } = compute(statement, definition, value);
    return { projection: `${cypher} AS ${variable}`, result: { ...like, cypher: () => variable } };
  }

  const [lists = "", list, element = ""] = ["lists", "e", "e"].map((prefix) => statement.variable(prefix));
  const { cypher, like } = compute(statement, definition, elementOf(value, element));
  return {
    projection: `collect(${value.cypher()}) AS ${lists}`,
    finish: () =>
      pipeline.call([lists], (inner) =>
        inner.add(`UNWIND ${lists} AS ${list}\nUNWIND ${list} AS ${element}\nRETURN ${cypher} AS ${variable}`),
      ),
    result: { ...like, cypher: () => variable },
  };
}

function constant(statement: Statement, number: number): string {
  return statement.bind(Number.isSafeInteger(number) ? BigInt(number) : number);
}

/** Missing values are left out, and so is whatever is no number, except by `count` and a text's or time's extremes. */
function compute(statement: Statement, definition: AggregateFunction, value: Value): { cypher: string; like: Value } {
  const { function: name, arithmetic, argument, span } = definition;
  const number = plain("", "number");
  if (name === "count" && arithmetic.length === 0) return { cypher: `count(${value.cypher()})`, like: number };
  const [type, ...otherTypes] = value.types.filter((one) => one !== "any" || !value.strays);
  const isExtreme = (name === "min" || name === "max") && arithmetic.length === 0;
  if (isExtreme && otherTypes.length === 0 && (type === "string" || type === "datetime" || type === "boolean")) {
    const ofType = (one: string) => `CASE WHEN ${one} IS :: ${CYPHER_TYPES[type]} THEN ${one} END`;
    return {
      cypher: `${name}(${value.strays ? statement.let(value.cypher(), ofType) : value.cypher()})`,
      like: plain("", type),
    };
  }
  if (typeof argument !== "number" && value.types.length > 0 && !mayBe(value, "integer", "number", "duration")) {
    statement.doubt(
      argument.span,
      `${excerpt(printPath(argument))} is no number.`,
      `Use count, or ${name} of a number.`,
    );
  }

  let operand = asNumber(statement, value);
  for (const { operator, operand: by } of arithmetic) {
    if (by === 0 && (operator === "/" || operator === "%"))
      throw new SearchError(span, "This divides by zero.", "Use another number.");
    // Floats, because Cypher's integers divide without a remainder and throw on overflow.
    operand = `(${operand} ${operator} ${statement.bind(by)})`;
  }
  const isDuration = type === "duration" && arithmetic.length === 0 && name !== "variance";
  const like: Value = isDuration ? { ...plain("", "duration"), shape: { kind: "duration" } } : number;
  if (isExtreme && value.types.includes("any") && !value.strays) {
    // Nothing is declared, so without any number it is the extreme of the texts, which may be times.
    const text = statement.let(value.cypher(), (one) => `CASE WHEN ${one} IS :: STRING THEN ${one} END`);
    return { cypher: `coalesce(${name}(${operand}), ${name}(${text}))`, like: plain("", "any") };
  }
  if (name !== "stddev" && name !== "variance") return { cypher: `${name}(${operand})`, like };
  const deviation = `stDevP(${operand})${name === "variance" ? " ^ 2" : ""}`;
  return { cypher: `CASE WHEN count(${operand}) > 0 THEN ${deviation} END`, like };
}
