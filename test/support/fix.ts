/** A line of Fix's graph format. Its id, reported id and name are one text, unless `reported` says otherwise. */
export function node(id, kinds = "thing", reported = {}, sections = {}) {
  const all = [kinds].flat();
  return {
    type: "node",
    id,
    kinds: [...all, "resource"],
    reported: { kind: all[0], id, name: id, ...reported },
    ...sections,
  };
}

export function edge(from, to, type = "default", reported = undefined) {
  return { type: "edge", from, to, edge_type: type, reported };
}

/** `chain("a", "b", "c")` is the default edges a → b → c. */
export function chain(...ids) {
  return ids.slice(1).map((to, index) => edge(ids[index], to));
}
