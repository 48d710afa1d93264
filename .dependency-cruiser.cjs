/** What each folder of src/ may import. The files directly in src/ that `top` does not name are open to all. */
const MAY_IMPORT = {
  language: [],
  catalog: [],
  output: [],
  local: ["browser", "catalog"],
  graph: ["catalog"],
  providers: ["catalog"],
  config: ["catalog", "providers"],
  demo: ["providers"],
  translate: ["catalog", "language"],
  analysis: ["catalog", "graph"],
  ingest: ["analysis", "catalog", "graph", "providers"],
  sync: ["catalog", "config", "graph", "ingest", "providers"],
  path: ["analysis", "catalog", "graph", "output"],
  search: ["catalog", "graph", "language", "output", "translate"],
  findings: ["catalog", "config", "graph", "providers"],
  checks: ["catalog", "config", "findings", "graph", "language", "output", "providers", "search"],
  graphql: ["catalog", "graph", "language", "search"],
  workflow: [
    "catalog",
    "checks",
    "config",
    "findings",
    "graph",
    "graphql",
    "ingest",
    "language",
    "output",
    "providers",
    "search",
    "sync",
  ],
  update: ["catalog", "config", "findings", "graph", "ingest", "providers", "search", "sync"],
  serve: ["graph", "graphql", "ingest", "output", "sync", "workflow"],
  browser: ["catalog", "graph", "output"],
  shell: ["catalog", "graph", "language", "output", "translate"],
};
const top = "^src/(connect|index|inventory)\\.ts$";
const refuse = (name, from, to) => ({ name, severity: "error", from, to });

module.exports = {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([folder, allowed]) =>
      refuse(
        `${folder}-imports`,
        { path: `^src/${folder}/` },
        { path: [`^src/(?!(${[folder, ...allowed].join("|")})/)[^/]+/`, top] },
      ),
    ),
    refuse("shared-files-import-no-folder", { path: "^src/[^/]+$", pathNot: top }, { path: "^src/[^/]+/" }),
    refuse("only-graph-uses-the-driver", { pathNot: "^src/graph/" }, { path: "node_modules/neo4j-driver" }),
    refuse("nothing-imports-the-command-line", { pathNot: "^src/cli/" }, { path: "^src/cli/" }),
    refuse(
      "only-the-build-uses-development-packages",
      { pathNot: "^src/catalog/compile-aws-" },
      { dependencyTypes: ["npm-dev"], dependencyTypesNot: ["type-only"] },
    ),
    refuse(
      "only-its-command-writes-to-a-cloud",
      { pathNot: "^src/(update/|cli/update\\.ts$)" },
      { path: "^src/update/" },
    ),
    refuse("no-cycles", {}, { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } }),
    refuse("no-unresolved", {}, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "node", "default", "types"] },
  },
};
