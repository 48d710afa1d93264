import { compile, type JSONValue, registerFunction, TYPE_ANY } from "@jmespath-community/jmespath";
import { type Json, parseJson } from "../json.js";
import { compiledMachines } from "./compiled.js";

/** What a schema expression may use besides the document, as `$identifier`, `$account` and so on. */
export const VARIABLES = [
  ...(["identifier", "id", "name", "arn", "account", "number", "region", "zone", "parent"] as const),
  ...(["tags", "index", "service_data", "iam_policy"] as const),
];
export type Variables = Partial<Record<(typeof VARIABLES)[number], Json>>;

/** The library has one registry, and a process may load this module twice. */
const AGAIN = { override: true };

function registerTextFunction(name: string, arity: number, apply: (...texts: string[]) => JSONValue): void {
  registerFunction(
    name,
    (values) => (values.every((value) => typeof value === "string") ? apply(...values) : null),
    Array.from({ length: arity }, () => ({ types: [TYPE_ANY] })),
    AGAIN,
  );
}

const patterns = new Map<string, RegExp>();

/** An expression may build its pattern from the document, so only the first ones are kept. */
function patternOf(source: string): RegExp {
  const pattern = patterns.get(source) ?? new RegExp(source, "i");
  if (patterns.size < 1000) patterns.set(source, pattern);
  return pattern;
}

registerTextFunction("basename", 1, (path) => path.slice(path.lastIndexOf("/") + 1));
registerTextFunction("capture", 2, (text, pattern) => {
  const match = patternOf(pattern).exec(text);
  return match?.[1] ?? match?.[0] ?? null;
});
registerTextFunction("epoch", 1, (time) => Math.floor(Date.parse(time) / 1000) || null);
registerTextFunction("machine", 2, (cloud, type) => {
  const [cores, memory] = compiledMachines().get(`${cloud} ${type.toLowerCase()}`) ?? [];
  return { cores: cores ?? null, memory: memory ?? null };
});
// AWS gives a policy as an object or as its text, at will.
registerFunction(
  "json",
  ([value]) => (typeof value === "string" ? (parseJson(value) ?? null) : value) as JSONValue,
  [{ types: [TYPE_ANY] }],
  AGAIN,
);

export type Tree = ReturnType<typeof compile>;

export const VARIABLE = /\$([a-z][a-z_]*)/g;
const compiled = new Map<string, Tree>();

/** The tree to check and trace, with variables as members of the root. Throws on bad syntax or an unknown variable. Those of `let` start with a capital. */
export function compileExpression(expression: string): Tree {
  let tree = compiled.get(expression);
  if (tree === undefined) {
    tree = compile(
      expression.replace(VARIABLE, (_, name: string) => {
        if (!VARIABLES.some((known) => known === name)) throw new Error(`there is no variable $${name}`);
        return `$."$${name}"`;
      }),
    );
    rebind(tree, []);
    compiled.set(expression, tree);
  }
  return tree;
}

/**
 * The library loses a variable that is null, false, 0 or empty inside a further `let`, and any inside `&…`. So each `let`
 * binds the outer ones again, and the other use is refused.
 */
export function rebind(node: unknown, bound: readonly string[]): void {
  if (typeof node !== "object" || node === null) return;
  const tree = node as Tree;
  if (tree.type === "Literal") return;
  if (tree.type === "Variable" && !bound.includes(tree.name))
    throw new Error(`there is no variable $${tree.name} here`);
  if (tree.type !== "LetExpression") {
    for (const child of Object.values(node)) rebind(child, tree.type === "ExpressionReference" ? [] : bound);
    return;
  }
  rebind(tree.bindings, bound);
  for (const name of bound.filter((one) => !tree.bindings.some(({ variable }) => variable === one))) {
    tree.bindings.push({ type: "Binding", variable: name, reference: { type: "Variable", name } });
  }
  rebind(
    tree.expression,
    tree.bindings.map(({ variable }) => variable),
  );
}
