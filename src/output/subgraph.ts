/** Resources, and the relationships among them. */
export interface Subgraph {
  readonly nodes: readonly SubgraphNode[];
  readonly edges: readonly SubgraphEdge[];
}

export interface SubgraphNode {
  readonly uid: string;
  readonly kind: string;
  readonly id: string;
  readonly name: string;
  /** As the palette has it. */
  readonly category: string;
  readonly account?: string;
  readonly region?: string;
  readonly tags: Readonly<Record<string, string>>;
}

export interface SubgraphEdge {
  readonly from: string;
  readonly to: string;
  readonly type: string;
}
