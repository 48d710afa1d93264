import { spawn } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test, vi } from "vitest";
import { COMMAND, finished, serverEnv, sextant } from "../../support/cli.js";
import { scratchFolder } from "../../support/files.js";
import { emptyGraph, importRecords } from "../../support/graph.js";
import { testWith } from "../../support/programs.js";
import { got } from "../../support/provider-records.js";
import { column } from "../../support/stored.js";
import { SECRET } from "../../unit/scrub/fakes.js";

beforeAll(async () => {
  await emptyGraph();
  await importRecords([
    got("EC2::Volume", "vol-1", { Size: 8, Throughput: 125, Tags: [{ Key: "backup", Value: "daily" }] }),
  ]);
});

const soon = (check) => vi.waitFor(check, { timeout: 30_000, interval: 50 });

/** The shell on a pseudo-terminal. `type` waits until what it then prints matches. */
function terminal(python, env) {
  const child = spawn(
    python,
    ["-c", "import pty, sys; pty.spawn(sys.argv[1:])", process.execPath, ...COMMAND, "shell"],
    {
      env: { ...process.env, ...serverEnv, TERM: "xterm", NO_COLOR: "", ...env },
    },
  );
  const ended = finished(child);
  let screen = "";
  child.stdout.on("data", (text) => (screen += text));
  const type = async (keys, wanted) => {
    screen = "";
    child.stdin.write(keys);
    await soon(() => expect(screen).toMatch(wanted));
    return screen;
  };
  return { type, leave: () => child.stdin.write("\u0004") && ended };
}

const LONG = "UNWIND range(1, 1000000) AS a UNWIND range(1, 1000000) AS b RETURN count(a * b)";
const running = () => column("SHOW TRANSACTIONS YIELD currentQuery WHERE currentQuery STARTS WITH 'UNWIND range(1'");

testWith(["python3"], "in a terminal it completes, continues, stops a query, and remembers", async (python) => {
  const SEXTANT_HOME = scratchFolder();
  const first = terminal(python, { SEXTANT_HOME });
  expect(await first.type("", /sextant>/)).toContain("\u001b[36m");
  await first.type(`name == "password=${SECRET}"\r`, /No results.*sextant>/s);

  await first.type(`cypher ${LONG}\r`, /\n/);
  await soon(async () => expect(await running()).toHaveLength(1));
  await first.type("\u0003", /Stopped.*sextant>/s);
  await soon(async () => expect(await running()).toEqual([]));
  await first.type("is(nothing and\r", /\.\.\./);
  await first.type("\u0003", /sextant>/);

  // Readline takes a tab amid other keys for pasted text.
  const completes = (keys, wanted) => first.type(keys, keys).then(() => first.type("\t", wanted));
  await completes("is(vol", /ume/);
  await first.type(") and\r", /\.\.\./);
  await completes("config.Thr", /oughput/);
  await completes(" > 1 and tags.ba", /ckup/);
  await first.type(" == daily\r", /vol-1.*125 +daily.*sextant>/s);
  await first.leave();

  const file = join(SEXTANT_HOME, "shell-history");
  expect([readFileSync(file, "utf8").includes(SECRET), statSync(file).mode & 0o777]).toEqual([false, 0o600]);
  const second = terminal(python, { SEXTANT_HOME, NO_COLOR: "1" });
  expect(await second.type("", /sextant>/)).not.toContain("\u001b[36m");
  await second.type("\u001b[A", "is(volume) and config.Throughput > 1 and tags.backup == daily");
  await second.type("\r", /vol-1.*sextant>/s);
  await second.leave();
});

test("from a pipe it runs each statement, goes on after an error, and exits with its code", async () => {
  const input =
    "is(volme)\nformat ndjson\nis(volume) |\n count;\nexplain\nformat == csv\nhistory is(volume)\nexit\nall\n";
  const { code, stdout, stderr } = await sextant(["shell"], { input });
  expect(stdout).toMatch(/^\{"count":1\}\nMATCH .*EBSVolume.*\n\{"change":"created"[^\n]*\n$/s);
  expect([code, stderr]).toEqual([2, expect.stringContaining("Did you mean volume?")]);
});
