import type { Statement } from "./statement.js";

/** Neo4j's planner fails on a plain `WHERE false` between nested subqueries. */
const NEVER = "coalesce(false)";

/** The clauses of a statement or subquery, in order. */
export class Pipeline {
  private readonly clauses: string[] = [];
  private costlyUses = 0;
  /** How deep its subqueries nest so far. */
  height = 0;

  constructor(readonly statement: Statement) {}

  get text(): string {
    return this.clauses.join("\n");
  }

  add(clause: string): void {
    this.clauses.push(clause);
  }

  /** Computes an expression once a row. The variable lives until a clause drops it. */
  hoist(prefix: string, expression: string): string {
    const name = this.statement.variable(prefix);
    this.add(`WITH *, ${expression} AS ${name}`);
    return name;
  }

  /** Notes that the expression being built reads a parsed document or walks the graph. */
  markCostly(): void {
    this.costlyUses++;
  }

  /**
   * Adds `opening` and the conditions. The cheap ones go first, ahead of any clause that the others hoist, so that
   * indexes serve them and documents are parsed only for the rows that pass.
   */
  where(opening: string, conditions: readonly (() => string)[]): void {
    const position = this.clauses.length;
    const [cheap, costly]: [string[], string[]] = [[], []];
    for (const build of conditions) {
      const uses = this.costlyUses;
      const built = build();
      const condition = built === "false" ? NEVER : built;
      if (condition !== "true") (this.costlyUses === uses ? cheap : costly).push(condition);
    }
    const first = cheap.length > 0 ? `${opening}\nWHERE ${cheap.join("\n  AND ")}` : opening;
    if (first !== "WITH *") this.clauses.splice(position, 0, first);
    if (costly.length > 0) this.add(`WITH *\nWHERE ${costly.join("\n  AND ")}`);
  }

  /** Runs `build` as a subquery that sees `imports`. */
  call<T>(imports: readonly string[], build: (inner: Pipeline) => T): T {
    const inner = new Pipeline(this.statement);
    const result = build(inner);
    this.height = Math.max(this.height, inner.height + 1);
    this.add(`CALL (${imports.join(", ")}) {\n${inner.text.replace(/^/gm, "  ")}\n}`);
    return result;
  }
}
