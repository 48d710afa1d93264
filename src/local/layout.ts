import { join, resolve } from "node:path";

export type Layout = ReturnType<typeof layoutOf>;

/** Where things are in a home. Sextant writes only below `folder`: the rest of the home is the user's. */
export function layoutOf(givenHome: string) {
  const home = resolve(givenHome);
  const folder = join(home, "managed-neo4j");
  return {
    home,
    folder,
    overrides: join(home, "neo4j.conf"),
    password: join(folder, "password"),
    state: join(folder, "server.json"),
    lock: join(folder, "lock"),
    pid: join(folder, "pid"),
    /** Present once the latest launch has answered a query, which its log may no longer show. */
    ready: join(folder, "ready"),
    conf: join(folder, "conf"),
    data: join(folder, "data"),
    systemDatabase: join(folder, "data", "databases", "system"),
    plugins: join(folder, "plugins"),
    logs: join(folder, "logs"),
    composeSettings: join(folder, "compose-settings.json"),
  } as const;
}
