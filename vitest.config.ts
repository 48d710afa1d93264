import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

const SCHEMA = "test/unit/{schema,analysis}/**/*.test.ts";
const setupFiles = ["test/support/loopback-guard.js"];

/** The differential tests take longest, so they must not start last. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ moduleId }: TestSpecification) => (moduleId.includes("/differential/searches") ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  test: {
    // Each worker has a Neo4j of its own.
    maxWorkers: process.env.TEST_NEO4J_URI ? 1 : 2,
    sequence: { sequencer: LongestFirst },
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/unit/**/*.test.ts"],
          exclude: [SCHEMA],
          setupFiles,
          testTimeout: 120_000,
        },
      },
      // These change nothing that they share, so each worker maps the samples once.
      { test: { name: "schema", include: [SCHEMA], isolate: false, setupFiles, testTimeout: 120_000 } },
      {
        test: {
          name: "graph",
          include: ["test/graph/**/*.test.ts"],
          isolate: false,
          setupFiles: [...setupFiles, "test/support/fresh-modules.ts"],
          globalSetup: ["test/support/throw-away-neo4j.ts"],
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
    ],
  },
});
