export { SextantError } from "./errors.js";
export type { ImportSummary } from "./ingest/import.js";
export { type ConnectOptions, connect, type Inventory } from "./inventory.js";
export type { Json, JsonObject } from "./json.js";
export type { SearchOptions } from "./search/search.js";
