export interface GraphSettings {
  readonly uri: string;
  readonly username: string;
  readonly password?: string;
  readonly database?: string;
  /** Sextant runs this server itself, which changes the remedy for most faults. */
  readonly managed?: boolean;
}

/** The server that `NEO4J_URI` selects, if it is set. */
export function settingsFromEnvironment(env: NodeJS.ProcessEnv): GraphSettings | undefined {
  if (!env.NEO4J_URI) return undefined;
  return {
    uri: env.NEO4J_URI,
    username: env.NEO4J_USERNAME || "neo4j",
    password: env.NEO4J_PASSWORD || undefined,
    database: env.NEO4J_DATABASE || undefined,
  };
}

/** The address for messages, without any credentials that were put in it. */
export function addressOf({ uri }: GraphSettings): string {
  return uri.replace(/^([\w+]+:\/\/)?.*@/s, "$1");
}
