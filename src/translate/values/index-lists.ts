// `/index`: what the providers' search boxes know a resource by, as lists that are alike in every cloud. No result shows it.
import { didYouMean } from "../../catalog/nearest.js";
import { TAG_PREFIX } from "../../catalog/properties.js";
import { excerpt } from "../../language/excerpt.js";
import { SearchError } from "../../language/search-error.js";
import type { Span } from "../../language/tree.js";
import type { NodeAccess } from "./node.js";
import { reportedValue } from "./reported.js";
import { memberOf } from "./steps.js";
import { plain, type Value } from "./value.js";

/** Where each list's texts are. `service_data` has those of a Google search result, which a document outdates. */
const DETAILS: Readonly<Record<string, readonly string[]>> = {
  descriptions: ["description", "config.description", "config.Description", "service_data.description"],
  states: ["state", "status", "config.state", "config.status", "config.lifecycleState", "service_data.state"],
  network_tags: ["network_tags", "service_data.networkTags"],
  kms_keys: [
    ...["kms_key_name", "default_kms_key_name", "kms_key_id", "kmskeyid", "kmskeyarn", "kms_master_key_id"],
    ...["kmsmasterkeyid", "encryption_key_id", "config.kmsKeyName", "config.databaseEncryption.keyName"],
    ...[
      "config.diskEncryptionConfiguration.kmsKeyName",
      "config.replication.automatic.customerManagedEncryption.kmsKeyName",
    ],
    ...["service_data.kmsKey", "service_data.kmsKeys"],
  ],
};
const NAMES = ["keywords", "tags", "details", ...Object.keys(DETAILS)];

export function indexValue(access: NodeAccess): Value {
  const member = (name: string, span: Span): Value => {
    if (name === "tags") return tagList(access);
    if (name === "keywords") return keywords(access);
    if (name === "states") warnOfStates(access, span);
    if (NAMES.includes(name)) return details(access, name === "details" ? Object.keys(DETAILS) : [name], span);
    throw new SearchError(
      span,
      `/index has no ${excerpt(name)}.`,
      `${didYouMean(name, NAMES)}It has ${NAMES.join(", ")}.`,
    );
  };
  return { ...plain("null"), member };
}

function eachTag({ statement, node }: NodeAccess, make: (key: string, value: string) => string): string {
  const name = statement.variable("k");
  const made = make(`substring(${name}, ${TAG_PREFIX.length})`, `${node}[${name}]`);
  return `[${name} IN keys(${node}) WHERE ${name} STARTS WITH '${TAG_PREFIX}' | ${made}]`;
}

/** A defined tag of OCI has a `namespace`, and its `name` is its key without that. */
function tagList(access: NodeAccess): Value {
  const entry = (key: string, value: string) => {
    const namespace = `CASE WHEN ${access.node}.cloud = 'oci' AND ${key} CONTAINS '.' THEN split(${key}, '.')[0] END`;
    return access.statement.let(
      namespace,
      (own) =>
        `{key: ${key}, value: ${value}, namespace: ${own}, name: substring(${key}, coalesce(size(${own}) + 1, 0))}`,
    );
  };
  return { cypher: () => eachTag(access, entry), types: ["list"], loose: true };
}

/** No resource is "in" the word global. */
function keywords(access: NodeAccess): Value {
  const { node } = access;
  const own = ["name", "id", "arn", "provider_type", "account", "zone"].map((name) => `${node}.${name}`);
  return textsIn(
    access,
    [...own, `nullIf(${node}.region, 'global')`, eachTag(access, (key, value) => `[${key}, ${value}]`)],
    2,
  );
}

function details(access: NodeAccess, names: readonly string[], span: Span): Value {
  const { statement, node } = access;
  const values = names
    .flatMap((name) => DETAILS[name] ?? [])
    .map((path) => {
      if (!path.includes(".")) return `${node}.${path}`;
      const value = path
        .split(".")
        .reduce((holder, key) => memberOf(statement, holder, key, span), reportedValue(access));
      return path.startsWith("config") ? value.cypher() : `CASE WHEN ${node}.config IS NULL THEN ${value.cypher()} END`;
    });
  // Azure gives a machine's state only in a form of its own.
  const ofAzure = `CASE ${node}.cloud WHEN 'azure' THEN [${node}.instance_status, ${node}.db_status] END`;
  return textsIn(access, names.includes("states") ? [...values, ofAzure] : values, 1);
}

/** The texts among the values, and in lists of that depth. */
function textsIn({ statement }: NodeAccess, values: readonly string[], depth: number): Value {
  let list = `[${values.join(", ")}]`;
  for (let level = 0; level < depth; level++) {
    const [all, one] = [statement.variable("v"), statement.variable("e")];
    list = `reduce(${all} = [], ${one} IN ${list} | ${all} + coalesce(${one}, []))`;
  }
  const text = statement.variable("e");
  return plain(`[${text} IN ${list} WHERE ${text} IS :: STRING NOT NULL]`, "string[]");
}

/** Reading the field warns of the kinds whose records do not give it. */
function warnOfStates(access: NodeAccess, span: Span): void {
  const { statement, scope = statement.vocabulary.everything } = access;
  if (scope.some(({ fields }) => fields.has("state"))) memberOf(statement, reportedValue(access), "state", span);
}
