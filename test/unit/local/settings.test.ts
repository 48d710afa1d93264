import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { HEAP_MAX, readSettings, type Settings } from "../../../src/local/settings.js";
import { bareMachine } from "./sandbox.js";

function settingsOf(text: string, gigabytes = 16): Settings {
  const file = join(bareMachine().root, "neo4j.conf");
  writeFileSync(file, text);
  return readSettings(file, gigabytes * 2 ** 30);
}

describe("settings", () => {
  it.each([
    [64, "2048m", "1024m"],
    [4, "1024m", "512m"],
  ])("on a machine with %i GB give a heap of %s and a page cache of %s", (gigabytes, heap, cache) => {
    const { values } = settingsOf("", gigabytes);
    expect([values.get(HEAP_MAX), values.get("server.memory.pagecache.size")]).toEqual([heap, cache]);
  });

  it("take the user's values, and every JVM option", () => {
    const lines = ["# mine", "", `${HEAP_MAX} = 6g`, "server.jvm.additional=-Da=1", "server.jvm.additional=-Db=2"];
    const { values, jvmOptions } = settingsOf(lines.join("\r\n"));
    expect(values.get(HEAP_MAX)).toBe("6g");
    expect(jvmOptions).toEqual(["-Da=1", "-Db=2"]);
  });

  it.each([
    ["server.default_listen_address=0.0.0.0", "Sextant sets server.default_listen_address itself"],
    ["server.bolt.listen_address=:7000", "Sextant sets server.bolt.listen_address itself"],
    ["dbms.security.auth_enabled=false", "Sextant sets dbms.security.auth_enabled itself"],
    ["server.directories.data=elsewhere", "Sextant sets server.directories.data itself"],
    [`${HEAP_MAX}=lots`, "is not a heap size"],
    ["more memory please", "is not a setting"],
    ["db.transaction.timeout=\\", "is not a setting"],
  ])("refuse %s", (line, reason) => {
    expect(() => settingsOf(`# mine\n${line}`)).toThrow(new RegExp(`line 2.*${reason}`));
  });
});
