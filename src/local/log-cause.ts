/** The line or two of a failed start's log that say why, without the stack traces. */
export function causeIn(log: string): string {
  const lines = log
    .split("\n")
    .map((line) => line.replace(/^\d{4}-\S+ \S+ /, "").trim())
    .filter((line) => line !== "" && !/^(at |\.\.\. \d+ more|Picked up |Suppressed: )/.test(line));
  const root = rootCauseIn(log);
  if (root !== undefined) return root;
  const errors = lines.filter((line) => line.startsWith("ERROR "));
  const telling = errors.length > 0 ? errors.slice(0, 2) : lines.slice(-3);
  return telling.map((line) => line.replace(/^ERROR +/, "")).join(" ") || "it ended and logged nothing";
}

/** The innermost cause of the last stack trace. */
export function rootCauseIn(log: string): string | undefined {
  return [...log.matchAll(/^Caused by: (?:[\w.$]+: )?(.+)/gm)].at(-1)?.[1];
}

export function lostItsPort(message: string): boolean {
  return /already in use|port is already allocated|ports are not available/i.test(message);
}
