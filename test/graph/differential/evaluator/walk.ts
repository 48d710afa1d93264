/** The edges of the given types, each turned to point the way that is walked. */
function stepsOf(graph, choice, inbound) {
  return graph.edges
    .filter((edge) => choice.some(({ text }) => text === edge.edge_type))
    .map((edge) => (inbound ? { near: edge.to, far: edge.from, edge } : { near: edge.from, far: edge.to, edge }));
}

function distancesFrom(start, steps) {
  const distances = new Map([[start, 0]]);
  for (const [id, distance] of distances) {
    for (const { near, far } of steps) if (near === id && !distances.has(far)) distances.set(far, distance + 1);
  }
  return distances;
}

/** The far ends of matching edges, and the nodes on the shortest ways to them. */
function keptByFilter(distances, steps, { from, to = Infinity }, matches) {
  const onward = steps.filter(({ near, far }) => distances.get(far) === distances.get(near) + 1);
  const inRange = onward.filter(({ far }) => distances.get(far) >= from && distances.get(far) <= to);
  const last = inRange.filter(({ edge }) => matches(edge));
  const onTheWay = new Set(last.map(({ near }) => near));
  for (const id of onTheWay) for (const { near, far } of onward) if (far === id) onTheWay.add(near);
  return new Set([...onTheWay, ...last.map(({ far }) => far)]);
}

/** The ids that a traversal reaches, each with the least depth at which it does. */
export function walk(graph, starts, traversal, matches) {
  const { inbound, outbound, from, to = Infinity, filter } = traversal;
  const walks = [
    ...inbound.map((choice) => stepsOf(graph, choice, true)),
    ...outbound.map((choice) => stepsOf(graph, choice, false)),
  ];
  const reached = new Map();
  for (const steps of walks) {
    for (const start of starts) {
      const distances = distancesFrom(start, steps);
      const kept = filter && keptByFilter(distances, steps, traversal, matches);
      for (const [id, depth] of distances) {
        if (depth < from || depth > to || (kept && !kept.has(id))) continue;
        reached.set(id, Math.min(depth, reached.get(id) ?? depth));
      }
    }
  }
  return reached;
}
