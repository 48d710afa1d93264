// The program in which a TypeScript policy runs. It is passed to Node as text, and so imports nothing of Sextant.
import { text } from "node:stream/consumers";

const reply = (message: object) => process.stdout.write(JSON.stringify(message), () => process.exit(0));

globalThis.console = new console.Console(process.stderr);
try {
  const { code, input }: { code: string; input: { params: unknown } } = JSON.parse(await text(process.stdin));
  const source = Buffer.from(`${code}\n//# sourceURL=sextant-policy`).toString("base64");
  const { default: decide }: { default?: unknown } = await import(`data:text/javascript;base64,${source}`);
  if (typeof decide !== "function") throw new Error("its default export must be a function");
  reply({ value: (await decide(input, input.params)) ?? null });
} catch (error) {
  const [, line] = /sextant-policy:(\d+)/.exec(error instanceof Error ? (error.stack ?? "") : "") ?? [];
  reply({
    error: String(error).replace(/data:text\/javascript;base64,[\w+/=]*/g, "a policy, which is a single file"),
    line: line && Number(line),
  });
}
