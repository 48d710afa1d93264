import { compile, type JSONValue, registerFunction, TreeInterpreter, TYPE_ANY } from "@jmespath-community/jmespath";
import type { Json, JsonObject } from "../json.js";

/** What a schema expression may use besides the document, as `$identifier`, `$account` and so on. */
export const VARIABLES = ["identifier", "id", "name", "arn", "account", "number", "region", "zone", "parent"] as const;
export type Variables = Partial<Record<(typeof VARIABLES)[number], string>>;

function registerTextFunction(name: string, arity: number, apply: (...texts: string[]) => JSONValue): void {
  registerFunction(
    name,
    (values) => (values.every((value) => typeof value === "string") ? apply(...values) : null),
    Array.from({ length: arity }, () => ({ types: [TYPE_ANY] })),
  );
}

registerTextFunction("basename", 1, (path) => path.slice(path.lastIndexOf("/") + 1));
registerTextFunction("capture", 2, (text, pattern) => {
  const match = new RegExp(pattern, "i").exec(text);
  return match?.[1] ?? match?.[0] ?? null;
});

const compiled = new Map<string, ReturnType<typeof compile>>();

/** Throws on bad syntax or an unknown variable. */
export function compileExpression(expression: string): ReturnType<typeof compile> {
  let tree = compiled.get(expression);
  if (tree === undefined) {
    // The library builds a new interpreter for each scope, which is slow; so variables ride on the root object.
    tree = compile(
      expression.replace(/\$([a-z]+)/g, (_, name: string) => {
        if (!VARIABLES.some((known) => known === name)) throw new Error(`there is no variable $${name}`);
        return `$."$${name}"`;
      }),
    );
    compiled.set(expression, tree);
  }
  return tree;
}

export type Evaluate = (expression: string) => Json;

export function evaluatorFor(document: JsonObject, variables: Variables): Evaluate {
  const root: JsonObject = { ...document };
  for (const name of VARIABLES) root[`$${name}`] = variables[name] ?? null;
  return (expression) => {
    const tree = compileExpression(expression);
    try {
      return (TreeInterpreter.search(tree, root) as Json | undefined) ?? null;
    } catch (error) {
      // A document of an unexpected shape lacks that one field; it is no reason to lose the resource.
      if (error instanceof Error && /invalid.type|not-a-number/i.test(error.message)) return null;
      throw error;
    }
  };
}
