import { test } from "vitest";

/** For a test that takes long and guards what seldom changes. `npm run test:all` runs it. */
export const slowTest = test.runIf(process.env.SLOW_TESTS);
