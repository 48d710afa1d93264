import type { Pipeline } from "../pipeline.js";
import type { Placed } from "../values/overlay.js";
import type { Subject } from "../values/subject.js";
import { moved, type Value } from "../values/value.js";
import type { Order } from "./order.js";

/** The rows that a pipeline has at some point: resources, or what an aggregate made of them. */
export interface Rows {
  readonly pipeline: Pipeline;
  readonly subject: Subject;
  /** Cypher keeps no order between clauses, so it is carried along and applied where it matters. */
  readonly order: Order;
  layout(): Layout;
}

/** The values that make up one row. It can be rebuilt from them after they have been through a list. */
export interface Layout {
  readonly node?: string;
  readonly members: readonly Placed[];
  /** The row as a value, given the expression of its node, or else of the row, and its members at their new places. */
  assemble(node: string, members: readonly Placed[]): Value;
}

/** One row as one Cypher value. */
export function packed({ node, members }: Layout): string {
  if (node !== undefined && members.length === 0) return node;
  return `[${[...(node === undefined ? [] : [node]), ...members.map(({ value }) => value.cypher())].join(", ")}]`;
}

export function unpacked(layout: Layout, cypher: string): Value {
  const offset = layout.node === undefined ? 0 : 1;
  const members = layout.members.map((slot, index) => ({
    ...slot,
    value: moved(slot.value, `${cypher}[${index + offset}]`),
  }));
  const node = layout.node !== undefined && members.length > 0 ? `${cypher}[0]` : cypher;
  return { ...layout.assemble(node, members), cypher: () => cypher, at: (other) => unpacked(layout, other) };
}
