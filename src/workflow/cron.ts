import { Cron } from "croner";
import { messageOf } from "../errors.js";

const IN_UTC = { utcOffset: 0 };

export function cronProblem(pattern: string): string | undefined {
  const advice = 'cron needs five fields, such as "*/10 * * * *"';
  // Croner takes a text with a colon for one date.
  if (pattern.includes(":")) return advice;
  try {
    return nextTime([pattern], new Date()) ? undefined : "cron names a day that never comes";
  } catch (error) {
    return `${advice}: ${messageOf(error).replace(/^CronPattern: /, "")}`;
  }
}

/** The first time after `after` that one of the patterns names. */
export function nextTime(patterns: readonly string[], after: Date): Date | undefined {
  const times = patterns.flatMap((pattern) => new Cron(pattern, IN_UTC).nextRun(after) ?? []);
  return times.sort((a, b) => a.getTime() - b.getTime())[0];
}
