export type {
  Dialect,
  ImportOptions,
  ImportSummary,
  Inventory,
  OpenOptions,
  SearchOptions,
  SyncOptions,
  SyncSummary,
  TranslateOptions,
} from "./api.js";
export { SextantError } from "./errors.js";
export { open, translate } from "./inventory.js";
export type { Json, JsonObject } from "./json.js";
