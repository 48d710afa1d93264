import { setTimeout as sleep } from "node:timers/promises";
import { nextTime } from "../workflow/cron.js";
import type { Workflow } from "../workflow/manifest/workflow.js";
import { WorkflowBusy } from "../workflow/run.js";
import type { RunRecord } from "../workflow/runs.js";

type Trigger = RunRecord["trigger"];

/** The clock may be set, or the machine sleep, during a longer wait. */
const LONGEST_SLEEP_MILLIS = 30_000;
const BUSY_WAIT_MILLIS = 5000;

export interface Runner {
  /** Throws `WorkflowBusy` while another process runs it, and nothing else. */
  run(workflow: Workflow, trigger: Trigger): Promise<void>;
  skipped(workflow: Workflow): void;
}

/** Starts workflows when they are due, and never one that is running. */
export class Scheduler {
  private readonly running = new Map<Workflow, Promise<void>>();
  private readonly waiting = new Map<Workflow, Trigger>();

  constructor(
    private readonly runner: Runner,
    private readonly stopping: AbortSignal,
  ) {}

  /** Resolves when it has been stopped. */
  async follow(workflow: Workflow): Promise<void> {
    for (let due = nextTime(workflow.crons, new Date()); due && !this.stopping.aborted; ) {
      const left = due.getTime() - Date.now();
      if (left > 0) await this.pause(Math.min(left, LONGEST_SLEEP_MILLIS));
      else {
        this.start(workflow, "schedule");
        due = nextTime(workflow.crons, new Date());
      }
    }
  }

  /** A time that comes during a run is skipped. Events during a run get one further run between them. */
  start(workflow: Workflow, trigger: Trigger): void {
    if (this.stopping.aborted) return;
    if (!this.running.has(workflow)) this.running.set(workflow, this.runAll(workflow, trigger));
    else if (trigger === "schedule") this.runner.skipped(workflow);
    else this.waiting.set(workflow, trigger);
  }

  async idle(): Promise<void> {
    await Promise.all(this.running.values());
  }

  private async runAll(workflow: Workflow, first: Trigger): Promise<void> {
    for (let next: Trigger | undefined = first; next && !this.stopping.aborted; next = this.waiting.get(workflow)) {
      this.waiting.delete(workflow);
      try {
        await this.runner.run(workflow, next);
      } catch (error) {
        if (!(error instanceof WorkflowBusy)) throw error;
        if (next === "schedule") this.runner.skipped(workflow);
        else {
          this.waiting.set(workflow, next);
          await this.pause(BUSY_WAIT_MILLIS);
        }
      }
    }
    this.running.delete(workflow);
  }

  private pause(millis: number): Promise<void> {
    return sleep(millis, undefined, { signal: this.stopping }).catch(() => {});
  }
}
