import { vi } from "vitest";

// A worker runs many files, so that it loads the SDKs once. Each file still gets Sextant's modules and the tests' own anew.
vi.resetModules();
vi.unstubAllEnvs();
