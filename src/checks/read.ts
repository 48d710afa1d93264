import { z } from "zod";
import { didYouMean } from "../catalog/nearest.js";
import { yamlFilesIn } from "../config/text-file.js";
import { type Fault, oneOf, type YamlPath, YamlSource } from "../config/yaml.js";
import { SextantError } from "../errors.js";
import { EXCEPTION_KEYS, type Exception, exceptionShape } from "../findings/exceptions.js";
import { SEVERITIES, type Severity } from "../limits.js";
import { packageFile } from "../package-file.js";
import { list, matching, some, text } from "../providers/live/settings.js";
import { WrittenSearch } from "./written-search.js";

export const identifier = matching(
  /^[A-Za-z0-9][\w.-]{0,99}$/,
  "up to 100 letters, digits, dots, dashes and underscores",
);

const checkShape = z.strictObject({
  id: identifier,
  title: text,
  severity: oneOf(SEVERITIES),
  examines: text,
  fails: text,
  unknown: text.optional(),
  why: text,
  remedy: text,
  exceptions: list(exceptionShape.omit({ check: true })).default([]),
});
const KEYS = [...Object.keys(checkShape.shape), ...EXCEPTION_KEYS];

export interface Check {
  readonly id: string;
  readonly title: string;
  readonly severity: Severity;
  readonly examines: WrittenSearch;
  readonly fails: WrittenSearch;
  /** Finds the resources that it cannot judge, besides those that Sextant knows it cannot. */
  readonly unknown?: WrittenSearch;
  readonly why: string;
  readonly remedy: string;
  readonly exceptions: readonly Exception[];
  readonly file: string;
  readonly line: number;
}

export interface Choice {
  /** `*` stands for any text. */
  readonly ids?: readonly string[];
  /** The lowest that is run. */
  readonly severity?: Severity;
}

/** The checks of some files and folders, or with none the built-in ones; the gravest first. */
export async function readChecks(paths: readonly string[], choice: Choice = {}): Promise<Check[]> {
  const files = await yamlFilesIn(paths.length > 0 ? paths : [packageFile("checks")]);
  const checks = new Map<string, Check>();
  for (const file of files) {
    for (const check of await checksIn(file)) {
      const other = checks.get(check.id);
      if (other) {
        const message = `${file}:${check.line}: the id ${check.id} is also that of ${other.file}:${other.line}.`;
        throw new SextantError("usage", message, "Give each check an id of its own.");
      }
      checks.set(check.id, check);
    }
  }
  return chosen([...checks.values()], choice);
}

async function checksIn(file: string): Promise<Check[]> {
  const source = await YamlSource.read(file, "Correct the file; docs/checks.md lists the keys of a check.");
  const isList = Array.isArray(source.content);
  const entries = isList ? source.parse(some(checkShape), KEYS) : [source.parse(checkShape, KEYS)];
  const faults: Fault[] = [];
  const checks = entries.map((entry, index) => {
    const at = (...keys: YamlPath) => (isList ? [index, ...keys] : keys);
    const search = (key: string, written: string) => new WrittenSearch(written, source, at(key), faults);
    return {
      ...entry,
      examines: search("examines", entry.examines),
      fails: search("fails", entry.fails),
      unknown: entry.unknown === undefined ? undefined : search("unknown", entry.unknown),
      exceptions: entry.exceptions.map((one, place) => ({
        ...one,
        check: [entry.id],
        place: source.placeOf(at("exceptions", place)),
      })),
      file,
      line: source.lineOf(at("id")),
    };
  });
  if (faults.length > 0) throw source.error(faults);
  return checks;
}

function chosen(checks: readonly Check[], { ids, severity = "info" }: Choice): Check[] {
  const rank = (one: Severity) => SEVERITIES.indexOf(one);
  const named = ids?.flatMap((id) => {
    const pattern = new RegExp(`^${id.replace(/[^\w*]/g, "\\$&").replace(/\*+/g, ".*")}$`);
    const found = checks.filter((check) => pattern.test(check.id));
    if (found.length > 0) return found;
    const hint = didYouMean(
      id,
      checks.map((check) => check.id),
    );
    throw new SextantError("usage", `There is no check ${id}.`, `${hint}\`sextant check --list\` names them.`);
  });
  const kept = checks.filter((check) => rank(check.severity) <= rank(severity) && (named?.includes(check) ?? true));
  if (kept.length > 0) return kept.sort((a, b) => rank(a.severity) - rank(b.severity));
  throw new SextantError("usage", `None of the checks is of severity ${severity} or above.`, "Lower the severity.");
}
