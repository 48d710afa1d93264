import type { Driver, Record as DriverRecord, ManagedTransaction, Session } from "neo4j-driver";
import { codeOf, SextantError } from "../errors.js";
import { neo4j } from "./driver.js";
import { explainFault, isMemoryFault, unreachable } from "./faults.js";
import { addressOf, type GraphSettings } from "./settings.js";
import { gatherWritesTo } from "./sockets.js";
import { statement, withType } from "./statements.js";
import { fromDriver, type GraphMap, type Parameters, toDriver } from "./values.js";

/** Leaves room for the program's start within the five seconds in which a dead server is to be named. */
const CONNECT_MILLIS = 3500;
const BOLT_PORT = 7687;
const WRITE_ATTEMPTS = 8;

/** Runs the statement `cypher/<name>.cypher`. */
export type Run = (name: string, parameters?: Parameters) => Promise<GraphMap[]>;

export interface Query {
  readonly cypher: string;
  readonly parameters: Parameters;
  readonly timeoutSeconds?: number;
  readonly signal?: AbortSignal;
}

/** Another writer has changed what a transaction had read. It is run again. */
export class LostRace extends Error {}

/** A connection to the graph. Each call sees what earlier calls wrote, on a cluster too. */
export class Graph {
  private readonly bookmarkManager = neo4j.bookmarkManager();

  private constructor(
    private readonly driver: Driver,
    readonly settings: GraphSettings,
  ) {}

  static async open(settings: GraphSettings): Promise<Graph> {
    const graph = new Graph(createDriver(settings), settings);
    let timer: NodeJS.Timeout | undefined;
    const silence = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(unreachable(settings, "does not answer")), CONNECT_MILLIS);
    });
    try {
      const { agent } = await Promise.race([graph.driver.getServerInfo({ database: settings.database }), silence]);
      requireVersion(agent ?? "", settings);
      return graph;
    } catch (error) {
      void graph.close();
      throw explainFault(error, settings);
    } finally {
      clearTimeout(timer);
    }
  }

  readonly read: Run = (name, parameters) =>
    this.inSession((session) => session.executeRead((transaction) => runner(transaction)(name, parameters)));

  readonly write: Run = (name, parameters) => this.transaction((run) => run(name, parameters));

  /** `work` may be run again after a deadlock or a lost connection, so it must change nothing but the graph. */
  async transaction<T>(work: (run: Run) => Promise<T>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.inSession((session) =>
          session.executeWrite((transaction) =>
            work(runner(transaction)).catch((error: unknown) => {
              // The driver would try the same work again for half a minute, where a smaller share is what helps.
              const explained = explainFault(error, this.settings);
              throw isMemoryFault(explained) ? explained : error;
            }),
          ),
        );
      } catch (error) {
        // The driver does not retry these, which come when another writer deletes or makes a placeholder under us.
        const code = error instanceof Error ? (codeOf(error.cause) ?? "") : "";
        const lostRace = error instanceof LostRace || /EntityNotFound|ConstraintValidationFailed/.test(code);
        if (!lostRace || attempt === WRITE_ATTEMPTS) throw error;
      }
    }
  }

  /** Makes the indexes that the graph lacks. Each needs a transaction of its own. */
  async makeIndexes(): Promise<void> {
    // Who may not list them may still be allowed to make them.
    const ready = (await this.read("setup/ready-indexes").catch(() => [])).map(({ name }) => name);
    const lines = statement("setup/indexes").split("\n");
    const missing = lines.filter((line) => line.startsWith("CREATE") && !ready.includes(line.split(" ")[2]));
    for (const line of missing.length > 0 ? [...missing, ...lines.filter((one) => one.startsWith("CALL"))] : []) {
      await this.inSession((session) => session.executeWrite((transaction) => transaction.run(line))).catch(
        (error: unknown) => {
          // Two first imports at once may both create an index.
          if (!(error instanceof Error && /AlreadyExists/.test(codeOf(error.cause) ?? ""))) throw error;
        },
      );
    }
  }

  /** Reads rows as they come. It is not retried, as rows may have been used; stopping early ends the query. */
  async *stream({ cypher, parameters, timeoutSeconds, signal }: Query): AsyncGenerator<GraphMap> {
    signal?.throwIfAborted();
    const session = this.session("READ");
    // Closing resets the connection, which ends even a query that has no row to send yet.
    const end = () => void session.close().catch(() => {});
    signal?.addEventListener("abort", end);
    try {
      const timeout = timeoutSeconds === undefined ? undefined : Math.ceil(timeoutSeconds * 1000);
      const transaction = session.beginTransaction({ timeout });
      for await (const record of transaction.run(cypher, toDriver(parameters) as object)) {
        signal?.throwIfAborted();
        yield rowOf(record);
      }
      signal?.throwIfAborted();
    } catch (error) {
      signal?.throwIfAborted();
      throw explainFault(error, this.settings);
    } finally {
      signal?.removeEventListener("abort", end);
      await session.close();
    }
  }

  /** What a statement would do, without running it. */
  async inspect(cypher: string): Promise<{ readOnly: boolean; columns: string[] }> {
    return this.inSession(async (session) => {
      const result = session.run(
        /^\s*explain\b/i.test(cypher) ? cypher : `EXPLAIN ${cypher.replace(/^\s*profile\b/i, "")}`,
      );
      const columns = await result.keys();
      return { columns, readOnly: (await result).summary.queryType === "r" };
    }, "READ");
  }

  close(): Promise<void> {
    return this.driver.close();
  }

  private session(defaultAccessMode: "READ" | "WRITE"): Session {
    const { bookmarkManager, settings } = this;
    return this.driver.session({ database: settings.database, defaultAccessMode, bookmarkManager });
  }

  private async inSession<T>(work: (session: Session) => Promise<T>, mode: "READ" | "WRITE" = "WRITE"): Promise<T> {
    const session = this.session(mode);
    try {
      return await work(session);
    } catch (error) {
      throw explainFault(error, this.settings);
    } finally {
      await session.close();
    }
  }
}

/** Several statements may be on their way at once. When one fails, the rest fail for that cause. */
function runner(transaction: ManagedTransaction): Run {
  let failure: unknown;
  return async (name, parameters = {}) => {
    const cypher = withType(statement(name), parameters.type);
    try {
      if (failure) throw failure;
      return (await transaction.run(cypher, toDriver(parameters) as object)).records.map(rowOf);
    } catch (error) {
      failure ??= error;
      throw failure;
    }
  };
}

function rowOf(record: DriverRecord): GraphMap {
  const { keys } = record;
  if (keys.includes("__proto__")) return Object.fromEntries(keys.map((key, at) => [key, fromDriver(record.get(at))]));
  const row: GraphMap = {};
  for (const [at, key] of keys.entries()) row[String(key)] = fromDriver(record.get(at));
  return row;
}

function createDriver(settings: GraphSettings): Driver {
  const { uri, username, password } = settings;
  if (!/^(bolt|neo4j)(\+s|\+ssc)?:\/\/[^@\s/]+(\/\S*)?$/.test(uri)) {
    throw new SextantError(
      "usage",
      `NEO4J_URI (${addressOf(settings)}) is no address of a Neo4j server.`,
      "Write it as bolt://HOST:7687 or neo4j+s://HOST, and give credentials in NEO4J_USERNAME and NEO4J_PASSWORD.",
    );
  }
  gatherWritesTo(Number(/:(\d+)(?:[/?]|$)/.exec(uri)?.[1] ?? BOLT_PORT));
  return neo4j.driver(uri, password === undefined ? undefined : neo4j.auth.basic(username, password), {
    useBigInt: true,
    connectionTimeout: CONNECT_MILLIS,
    telemetryDisabled: true,
    notificationFilter: { minimumSeverityLevel: "OFF" },
  });
}

function requireVersion(agent: string, settings: GraphSettings): void {
  const [, major, minor] = /^Neo4j\/(\d+)\.(\d+)/.exec(agent) ?? [];
  if (Number(major) < 5 || (Number(major) === 5 && Number(minor) < 26)) {
    throw new SextantError(
      "failure",
      `The server at ${addressOf(settings)} is ${agent}, and Sextant needs Neo4j 5.26 or later.`,
      "Upgrade it, or unset NEO4J_URI to let Sextant run its own.",
    );
  }
}
