import { type ExecFileOptions, execFile } from "node:child_process";

export interface Outcome {
  readonly ok: boolean;
  readonly stdout: string;
  /** Both streams, or why the program could not be run. */
  readonly output: string;
}

/** Runs a program to its end. A missing program is an outcome like any other failure. */
export function run(program: string, args: readonly string[], options: ExecFileOptions = {}): Promise<Outcome> {
  return new Promise((resolve) => {
    const settings = { maxBuffer: 64 << 20, windowsHide: true, ...options, encoding: "utf8" } as const;
    const child = execFile(program, args, settings, (error, stdout, stderr) => {
      const output = `${stdout}\n${stderr}`.trim() || (error?.message ?? "");
      resolve({ ok: error === null, stdout: stdout.trim(), output });
    });
    child.stdin?.end();
  });
}
