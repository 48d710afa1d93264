import { stringify } from "yaml";
import { scratchFile } from "./files.js";

export function manifestFile(jobs, more = {}) {
  return scratchFile(stringify({ version: "0.1.0", id: "w", jobs: [jobs].flat(), ...more }), "w.yaml");
}

export function checksFile(...checks) {
  const usual = { id: "own", title: "Unencrypted", severity: "high", why: "Because.", remedy: "Encrypt it." };
  const volumes = { examines: "is(volume)", fails: "is(volume) and volume_encrypted != true" };
  return scratchFile(stringify(checks.map((check) => ({ ...usual, ...volumes, ...check }))), "checks.yaml");
}
