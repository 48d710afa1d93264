import { connect, createServer, type Server } from "node:net";
import { SextantError } from "../errors.js";

export const LOOPBACK = "127.0.0.1";

export interface Ports {
  readonly bolt: number;
  readonly http: number;
}

export const STANDARD_PORTS: Ports = { bolt: 7687, http: 7474 };
export const ANY_PORTS: Ports = { bolt: 0, http: 0 };

export function accepts(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect({ host: LOOPBACK, port, timeout: 2000 });
    const answer = (accepted: boolean) => () => {
      socket.destroy();
      resolve(accepted);
    };
    socket.once("connect", answer(true)).once("error", answer(false)).once("timeout", answer(false));
  });
}

/** Each preferred port if it is free, else one that the system picks. */
export async function freePorts(preferred: Ports): Promise<Ports> {
  // Both stay bound until both are known, so that they differ.
  const held: Server[] = [];
  const hold = async (port: number): Promise<number> => {
    const server = (await listen(port)) ?? (await listen(0));
    if (server) held.push(server);
    const address = server?.address();
    if (typeof address === "object" && address !== null) return address.port;
    throw new SextantError("failure", `No port is free on ${LOOPBACK}.`, "Free one, or set NEO4J_URI to a server.");
  };
  try {
    return { bolt: await hold(preferred.bolt), http: await hold(preferred.http) };
  } finally {
    await Promise.all(held.map((server) => new Promise((resolve) => server.close(resolve))));
  }
}

function listen(port: number): Promise<Server | undefined> {
  return new Promise((resolve) => {
    const server = createServer((socket) => socket.destroy());
    server.once("error", () => resolve(undefined)).listen(port, LOOPBACK, () => resolve(server));
  });
}
