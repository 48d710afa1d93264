import { isObject, type JsonObject, memberAt, textOf } from "../../json.js";
import type { FixEdge, FixLine, FixNode } from "../../providers/fix/graph-line.js";
import { storable } from "../admit.js";
import { type ScrubContext, scrub, scrubIdentifier } from "../scrub/scrub.js";

/** Fix's kinds for the types whose secrets the scrubber knows by type. */
const PROVIDER_TYPES: ReadonlyMap<string, string> = new Map([
  ["kubernetes_secret", "k8s.io/Secret"],
  ["aws_iam_access_key", "AWS::IAM::AccessKey"],
  ["aws_ssm_parameter", "AWS::SSM::Parameter"],
]);

/** The only way from a Fix file to the graph. Undefined if the line cannot be vouched for. */
export function admitFix(line: FixLine): FixLine | undefined {
  try {
    return line.type === "node" ? admitNode(line) : admitEdge(line);
  } catch {
    return undefined;
  }
}

function admitNode(node: FixNode): FixNode {
  const { kind, reported, sections } = node;
  // Sextant's own export says which type of which provider a node was.
  const type = textOf(memberAt(sections, ["metadata", "provider_type"])) ?? providerTypeOf(kind);
  const context = { type, identifier: textOf(reported.id) ?? node.id };
  return {
    type: "node",
    id: uidOf(node.id),
    kind: uidOf(kind),
    kinds: node.kinds?.map(uidOf),
    reported: { ...scrubObject(reported, context), kind: uidOf(kind) },
    ancestors: scrubObject(node.ancestors, { type: "", identifier: "" }),
    sections: scrubObject(sections, context),
  };
}

function admitEdge(edge: FixEdge): FixEdge {
  const reported = scrubObject(edge.reported, { type: "", identifier: "" });
  return { ...edge, from: uidOf(edge.from), to: uidOf(edge.to), reported };
}

function providerTypeOf(kind: string): string {
  return PROVIDER_TYPES.get(kind) ?? (kind.startsWith("azure_") ? "Microsoft." : "");
}

function uidOf(identifier: string): string {
  return storable(scrubIdentifier({ type: "", identifier }));
}

function scrubObject(object: JsonObject, context: ScrubContext): JsonObject {
  const scrubbed = scrub(object, context);
  if (isObject(scrubbed)) return scrubbed;
  throw new Error("The object as a whole is a secret");
}
