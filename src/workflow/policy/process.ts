import { spawn } from "node:child_process";
import { SextantError } from "../../errors.js";
import { scrubText } from "../../ingest/scrub/scrub.js";
import type { Code } from "../manifest/workflow.js";

const MOST_OUTPUT = 256 * 1024 * 1024;
const MOST_PRINTED = 4000;

export interface Limits {
  /** Seconds. */
  readonly timeout: number;
  readonly signal?: AbortSignal;
}

export interface Ended {
  readonly ok: boolean;
  readonly stdout: string;
  /** Its start only. */
  readonly stderr: string;
}

/** Nobody chose what the message of a policy quotes, so it is scrubbed. */
export function policyError(code: Code, problem: string, line?: number, remedy = "Correct the policy."): SextantError {
  return new SextantError(
    "usage",
    `${code.placeOf(line)}: ${scrubText(problem.slice(0, MOST_PRINTED)).trim()}`,
    remedy,
  );
}

/** Runs a program for a policy. It gets no environment, which has the credentials, and is killed when its time is up. */
export function runProgram(
  code: Code,
  program: string,
  args: readonly string[],
  input: string,
  { timeout, signal }: Limits,
): Promise<Ended> {
  signal?.throwIfAborted();
  return new Promise((resolve, reject) => {
    const { PATH, SystemRoot } = process.env;
    const child = spawn(program, args, { env: { PATH, SystemRoot } });
    const output = { stdout: "", stderr: "" };
    const finish = () => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
    };
    const fail = (error: unknown) => {
      finish();
      child.kill("SIGKILL");
      reject(error);
    };
    const abort = () => fail(signal?.reason);
    const overrun = () =>
      fail(
        policyError(
          code,
          `the policy ran for more than ${timeout} s.`,
          undefined,
          "Make it quicker, or raise its timeout.",
        ),
      );
    const timer = setTimeout(overrun, timeout * 1000);
    signal?.addEventListener("abort", abort);
    child.stdout.setEncoding("utf8").on("data", (text: string) => {
      if (output.stdout.length > MOST_OUTPUT) fail(policyError(code, "the policy gave more than 256 MB."));
      else output.stdout += text;
    });
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      output.stderr = (output.stderr + text).slice(0, MOST_PRINTED);
    });
    child.on("error", fail).on("close", (status) => {
      finish();
      resolve({ ok: status === 0, ...output });
    });
    // It may end without reading.
    child.stdin.on("error", () => {}).end(input);
  });
}
