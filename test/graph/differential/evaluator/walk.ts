import { sortedBy } from "./values.js";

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

/** The far ends of matching edges, and the nodes on the shortest ways to those edges. */
function keptByFilter(start, distances, steps, { from, to = Infinity }, matches) {
  const inRange = steps.filter(({ near }) => distances.get(near) + 1 >= from && distances.get(near) + 1 <= to);
  const last = inRange.filter(({ far, edge }) => far !== start && matches(edge));
  const onward = steps.filter(({ near, far }) => distances.get(far) === distances.get(near) + 1);
  const onTheWay = new Set(last.map(({ near }) => near));
  for (const id of onTheWay) for (const { near, far } of onward) if (far === id) onTheWay.add(near);
  return new Set([...onTheWay, ...last.map(({ far }) => far)]);
}

/** The ids that a traversal reaches. `starts` and the result give each id the length of the shortest way so far. */
export function walk(graph, starts, traversal, matches) {
  const { inbound, outbound, from, to = Infinity, filter } = traversal;
  const walks = [
    ...inbound.map((choice) => stepsOf(graph, choice, true)),
    ...outbound.map((choice) => stepsOf(graph, choice, false)),
  ];
  const reached = new Map();
  for (const steps of walks) {
    for (const [start, before] of starts) {
      const distances = distancesFrom(start, steps);
      const kept = filter && keptByFilter(start, distances, steps, traversal, matches);
      for (const [id, depth] of distances) {
        if (depth < from || depth > to || (kept && !kept.has(id))) continue;
        reached.set(id, Math.min(before + depth, reached.get(id) ?? Infinity));
      }
    }
  }
  return reached;
}

export function nearestFirst(nodes, depths) {
  return sortedBy(nodes, ({ id, reported }) => [depths.get(id), reported.id ?? null, id]);
}

/** A node's `ancestors` or `descendants`, and how far each is. */
export function relativesOf(graph, id, direction) {
  const edges = [[{ text: "default" }]];
  const [inbound, outbound] = direction === "ancestors" ? [edges, []] : [[], edges];
  const depths = walk(graph, [[id, 0]], { inbound, outbound, from: 1 });
  return { nodes: graph.nodes.filter((node) => depths.has(node.id)), depths };
}
