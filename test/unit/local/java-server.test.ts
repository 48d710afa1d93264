import { execFileSync } from "node:child_process";
import {
  existsSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import neo4j from "neo4j-driver";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { layoutOf } from "../../../src/local/layout.js";
import { start } from "../../../src/local/lifecycle.js";
import {
  findManaged,
  hasManagedData,
  type Managed,
  resetManaged,
  startManaged,
  stopManaged,
} from "../../../src/local/managed.js";
import { ANY_PORTS, accepts } from "../../../src/local/ports.js";
import { quiet, temporaryFolder } from "./sandbox.js";

const root = temporaryFolder();
const layout = layoutOf(join(root, "Zoë's home"));
const { home } = layout;
const onLinux = process.platform === "linux";
const pid = () => Number(readFileSync(layout.pid, "utf8"));
const portOf = (url: string) => Number(new URL(url).port);
const messages: string[] = [];
let server: Managed;

async function query(cypher: string, password = server.password): Promise<unknown[]> {
  const driver = neo4j.driver(server.uri, neo4j.auth.basic(server.username, password), {
    disableLosslessIntegers: true,
  });
  try {
    return (await driver.session().run(cypher)).records.map((record) => record.get(0));
  } finally {
    await driver.close();
  }
}

// A start takes seconds, so these tests share one server and run in order.
describe("the managed Neo4j on Java", { timeout: 300_000 }, () => {
  beforeAll(async () => {
    // These servers do not live long enough for the optimising compiler to pay.
    vi.stubEnv("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1");
    const note = (message: string) => void messages.push(message);
    await Promise.all([start(layout, note, ANY_PORTS), start(layout, note, ANY_PORTS)]);
    server = await startManaged(home, note);
  }, 600_000);

  afterAll(async () => {
    await stopManaged(home);
    rmSync(root, { recursive: true, force: true });
  }, 180_000);

  it("launches one server for concurrent and repeated starts", async () => {
    expect(messages.filter((message) => message === "Starting Neo4j")).toHaveLength(1);
    expect(await findManaged(home)).toEqual(server);
    expect(server).toMatchObject({ way: "java", home, username: "neo4j" });
    expect(hasManagedData(home)).toBe(true);
  });

  it("answers with APOC, and only to its password", async () => {
    expect(await query(`RETURN apoc.convert.fromJsonMap('{"a": 1}').a`)).toEqual([1]);
    await expect(query("RETURN 1", "not-the-password")).rejects.toThrow(/unauthorized/);
  });

  it("does not report usage", async () => {
    expect(await query("SHOW SETTINGS 'dbms.usage_report.enabled' YIELD value")).toEqual(["false"]);
  });

  it("serves Browser and offers it the right Bolt port", async () => {
    expect(await (await fetch(server.browserUrl)).text()).toContain("Neo4j Browser");
    const discovery = await fetch(new URL("/", server.browserUrl), { headers: { accept: "application/json" } });
    expect(await discovery.json()).toMatchObject({ bolt_direct: server.uri });
  });

  it.runIf(onLinux)("listens on two loopback ports and nowhere else", () => {
    const open = readdirSync(`/proc/${pid()}/fd`)
      .map((fd) => `/proc/${pid()}/fd/${fd}`)
      .flatMap((path) => (existsSync(path) ? [readlinkSync(path)] : []));
    const listening = ["/proc/net/tcp", "/proc/net/tcp6"]
      .filter(existsSync)
      .flatMap((table) => readFileSync(table, "utf8").split("\n"))
      .map((row) => row.trim().split(/\s+/))
      .filter((row) => row[3] === "0A" && open.includes(`socket:[${row[9]}]`))
      .map((row) => row[1]?.replace(/^0{16}FFFF0000/, ""));
    const loopback = (url: string) => `0100007F:${portOf(url).toString(16).toUpperCase().padStart(4, "0")}`;
    expect(listening.sort()).toEqual([loopback(server.uri), loopback(server.browserUrl)].sort());
  });

  it("keeps the password in one private file and out of the arguments", () => {
    expect(statSync(server.passwordFile).mode & 0o777).toBe(0o600);
    expect(statSync(layout.folder).mode & 0o777).toBe(0o700);
    const holders = execFileSync("grep", ["-rlF", "-f", server.passwordFile, home], { encoding: "utf8" });
    expect(holders.trim()).toBe(server.passwordFile);
    const commandLine = execFileSync("ps", ["-ww", "-o", "command=", "-p", String(pid())], { encoding: "utf8" });
    expect(commandLine).toContain("CommunityEntryPoint");
    expect(commandLine).not.toContain(server.password);
  });

  it("names the remedy for a lost or wrong password file, and leaves the server running", async () => {
    const remedy = { remedy: expect.stringContaining("sextant db reset") };
    renameSync(layout.password, `${layout.password}.kept`);
    await expect(findManaged(home)).rejects.toMatchObject(remedy);
    await expect(startManaged(home, quiet)).rejects.toMatchObject(remedy);
    writeFileSync(layout.password, "not-the-password");
    await expect(startManaged(home, quiet)).rejects.toThrow(/password that the database refuses/);
    renameSync(`${layout.password}.kept`, layout.password);
    expect(await query("RETURN 1")).toEqual([1]);
  });

  it("is gone when stop returns", async () => {
    await query("CREATE (:Kept {name: 'a'})");
    expect(await stopManaged(home)).toBe(true);
    expect(await accepts(portOf(server.uri))).toBe(false);
    expect(await findManaged(home)).toBeUndefined();
    expect(await stopManaged(home)).toBe(false);
    expect(hasManagedData(home)).toBe(true);
  });

  it.each([
    ["Neo4j", "no.such.setting=1", /did not start: .*no\.such\.setting/],
    ["Java", "server.jvm.additional=-XX:+NoSuchOption", /did not start: .*NoSuchOption/],
  ])("says why %s refused to start, and leaves no process", async (_, line, cause) => {
    writeFileSync(layout.overrides, line);
    await expect(startManaged(home, quiet)).rejects.toThrow(cause);
    expect(execFileSync("ps", ["-A", "-ww", "-o", "command="], { encoding: "utf8" })).not.toContain(root);
  });

  it("comes back with its graph, its ports and the user's settings", async () => {
    writeFileSync(layout.overrides, "server.memory.pagecache.size=64m\n");
    expect(await startManaged(home, quiet)).toEqual(server);
    expect(await query("MATCH (n:Kept) RETURN n.name")).toEqual(["a"]);
    expect(await query("SHOW SETTINGS 'server.memory.pagecache.size' YIELD value")).toEqual(["64.00MiB"]);
  });

  it("resets the graph alone, even without its password, and runs again", async () => {
    const usersFiles = [home, layout.folder, layout.data].map((folder) => join(folder, "notes.txt"));
    for (const file of usersFiles) writeFileSync(file, "mine");
    rmSync(layout.password);
    await resetManaged(home, quiet);
    const restarted = await findManaged(home);
    expect(restarted?.uri).toBe(server.uri);
    expect(await query("MATCH (n) RETURN count(n)", restarted?.password)).toEqual([0]);
    expect(usersFiles.filter(existsSync)).toEqual(usersFiles);
  });
});
