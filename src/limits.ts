/** The longest record that is read, in characters of JSON. Pages and arrays of records may be of any length. */
export const MAX_RECORD_LENGTH = 8 * 1024 * 1024;

/** How deep the objects and arrays of one record may nest. */
export const MAX_RECORD_DEPTH = 128;

/** The longest identifier or type name, in characters: a longer key would not fit Neo4j's index. */
export const MAX_IDENTIFIER_LENGTH = 2048;

/** Far above any provider's limit for a tag's key, and within Neo4j's for the name of a property. */
export const MAX_PROPERTY_NAME_LENGTH = 1024;

/** How much of one file may wait in memory for a type or place that the file gives only later, in characters. */
export const MAX_HELD_BACK = 256 * 1024 * 1024;

/** How long a query may run unless the user says otherwise. */
export const DEFAULT_TIMEOUT_SECONDS = 300;

/** How many chains `sextant path` prints. */
export const DEFAULT_CHAINS = 20;

/** How long history is kept unless sextant.yaml says otherwise. */
export const DEFAULT_HISTORY_DAYS = 90;

export const CHANGES = ["created", "updated", "deleted"] as const;
export type ChangeName = (typeof CHANGES)[number];

export const DIALECTS = ["fix", "aws", "gcp", "oci"] as const;

/** The gravest first. */
export const SEVERITIES = ["critical", "high", "medium", "low", "info"] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Resources in an SVG. Graphviz takes minutes to lay out many more. */
export const MOST_DRAWN = 500;
