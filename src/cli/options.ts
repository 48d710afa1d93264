import { InvalidArgumentError, Option } from "commander";
import { parseDuration } from "../language/time.js";
import { DEFAULT_CHAINS, DEFAULT_TIMEOUT_SECONDS, DIALECTS } from "../limits.js";
import { FORMAT_NAMES } from "../output/formats.js";

const LONGEST_TIMEOUT = 365 * 24 * 3600;

/** The first is the default. */
export function formatOption(names: readonly string[] = FORMAT_NAMES): Option {
  return new Option("--format <format>", "how to print the results").choices(names).default(names[0]);
}

export function timeoutOption(): Option {
  return new Option("--timeout <seconds>", "end the query on the server after this long; 0 for never")
    .default(DEFAULT_TIMEOUT_SECONDS)
    .argParser((text) => {
      const seconds = /^\d+(\.\d+)?$/.test(text) ? Number(text) : parseDuration(text);
      if (seconds !== undefined && seconds >= 0) return Math.min(seconds, LONGEST_TIMEOUT);
      throw new InvalidArgumentError("Give seconds, or a duration such as 5min.");
    });
}

export function sectionOption(): Option {
  return new Option("--section <name>", "where paths without a leading / start; / for the root").default("reported");
}

export function dialectOption(): Option {
  return new Option("--dialect <name>", "the syntax of the search").choices(DIALECTS).default("fix");
}

export function strictOption(): Option {
  return new Option("--strict", "make an unknown field an error, not a warning");
}

export function limitOption(): Option {
  return new Option("--limit <n>", "the most chains to print").default(DEFAULT_CHAINS).argParser((text) => {
    if (/^[1-9]\d{0,3}$/.test(text)) return Number(text);
    throw new InvalidArgumentError("Give a number from 1 to 9999.");
  });
}

export function updateTagOption(): Option {
  return new Option("--update-tag <n>", "the value for lastupdated (default: now, in epoch seconds)").argParser(
    (text) => {
      if (/^\d{1,12}$/.test(text)) return Number(text);
      throw new InvalidArgumentError("Give epoch seconds, as `date +%s` prints them.");
    },
  );
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}

export function upTo(most: number, least = 0): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}
