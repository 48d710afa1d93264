// Times whole `sextant search` processes.
import { ok, strictEqual } from "node:assert";
import { fileURLToPath } from "node:url";
import { median, node, report, sextant } from "./measure.js";
import { PAIRS } from "./search-pairs.js";

export async function oneId(server) {
  const [search] = PAIRS["one id"];
  const [ours, bare] = [[], []];
  for (let round = 0; round < 9; round++) {
    const { seconds, stdout } = await sextant(["search", search], server);
    ok(stdout.includes(search.split(" ").at(-1)));
    ours.push(seconds);
    bare.push((await node([fileURLToPath(new URL("bare.js", import.meta.url))], server)).seconds);
  }
  const detail = `${median(ours).toFixed(2)} s, a bare script ${median(bare).toFixed(2)} s`;
  report("search for one id, whole process", detail, median(ours) / median(bare), { atMost: 1.5 });
}

export async function everything(server) {
  const stream = async (search) => {
    const began = performance.now();
    const seen = { rows: 0, first: undefined };
    const onOutput = (chunk) => {
      seen.first ??= (performance.now() - began) / 1000;
      for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) seen.rows++;
    };
    const args = ["search", search, "--format", "ndjson", "--timeout", "0"];
    return Object.assign(await sextant(args, { ...server, onOutput }), seen);
  };
  // V8 grows its heap for a while, whatever is kept in it.
  const [few, some, all] = [await stream("all limit 50000"), await stream("all limit 250000"), await stream("all")];
  strictEqual(all.rows, (await server.run("MATCH (n:Resource) RETURN count(n)"))[0].get(0));
  report("all as ndjson: first row, s", `${all.rows} rows in ${all.seconds.toFixed(0)} s`, all.first, { atMost: 1 });
  const detail = [few, some, all].map(({ rows, megabytes }) => `${rows}: ${megabytes.toFixed(0)} MB`).join(", ");
  report("all as ndjson: growth of memory", detail, all.megabytes / some.megabytes, { atMost: 1.2 });
}
