import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { codeOf, messageOf } from "../../errors.js";
import { scrubText } from "../../ingest/scrub/scrub.js";
import { visible } from "../../output/visible.js";
import { tell } from "../terminal.js";

export const MOST_RECALLED = 1000;

/** The statements of earlier runs, one a line. Several shells may add to the file at once. */
export class Recall {
  private readonly file: string;
  private hasFailed = false;

  constructor(private readonly home: string) {
    this.file = join(home, "shell-history");
  }

  /** Newest first. */
  read(): string[] {
    let kept: string[] = [];
    this.attempt(() => {
      const lines = readFileSync(this.file, "utf8").split(/\r?\n/).filter(Boolean);
      kept = lines.slice(-MOST_RECALLED);
      if (lines.length > 2 * MOST_RECALLED) writeFileSync(this.file, `${kept.join("\n")}\n`);
    });
    return kept.map((line) => visible(line)).reverse();
  }

  /** Somebody who looks for a leaked key must not leave it on the disk. */
  add(statement: string): void {
    if (statement.includes("\n") || scrubText(statement) !== statement) return;
    this.attempt(() => {
      mkdirSync(this.home, { recursive: true });
      appendFileSync(this.file, `${statement}\n`, { mode: 0o600 });
    });
  }

  private attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (codeOf(error) === "ENOENT" || this.hasFailed) return;
      this.hasFailed = true;
      tell(`warning: Statements are not kept for the next run: ${messageOf(error)}.`);
    }
  }
}
