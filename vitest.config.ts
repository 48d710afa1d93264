import { defineConfig } from "vitest/config";

const setupFiles = ["test/support/loopback-guard.js"];

export default defineConfig({
  test: {
    projects: [
      { test: { name: "unit", include: ["test/unit/**/*.test.ts"], setupFiles, testTimeout: 60_000 } },
      {
        test: {
          name: "graph",
          include: ["test/graph/**/*.test.ts"],
          setupFiles,
          globalSetup: ["test/support/throw-away-neo4j.ts"],
          // Community Edition has one database, and each file empties it.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
    ],
  },
});
