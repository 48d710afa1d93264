import { channel } from "node:diagnostics_channel";
import { vi } from "vitest";

// A worker runs many files, so that it loads the SDKs once. Each file still gets Sextant's modules and the tests' own anew.
vi.resetModules();
vi.unstubAllEnvs();

// The last file's graph/sockets.ts is still listening.
const sockets = channel("net.client.socket");
for (const listener of [...(sockets._subscribers ?? [])]) sockets.unsubscribe(listener);
