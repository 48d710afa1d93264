// Searches have two truth values and Cypher has three. A condition here may be null wherever it means false, which
// AND, OR and WHERE all treat alike; only negation must turn null into false first. So conditions stay indexable.

export function not(condition: string): string {
  if (condition === "true" || condition === "false") return String(condition === "false");
  return `NOT coalesce(${condition}, false)`;
}

export function allOf(conditions: readonly string[]): string {
  return conditions.includes("false") ? "false" : join(conditions, "AND", "true");
}

export function anyOf(conditions: readonly string[]): string {
  return conditions.includes("true") ? "true" : join(conditions, "OR", "false");
}

/** Neo4j's parser nests a long run of one operator as deeply as it is long, so long runs are bracketed in halves. */
function join(conditions: readonly string[], operator: string, neutral: string): string {
  const rest = conditions.filter((condition) => condition !== neutral);
  if (rest.length <= 1) return rest[0] ?? neutral;
  if (rest.length <= 16) return `(${rest.join(` ${operator} `)})`;
  const half = rest.length >> 1;
  return `(${join(rest.slice(0, half), operator, neutral)} ${operator} ${join(rest.slice(half), operator, neutral)})`;
}
