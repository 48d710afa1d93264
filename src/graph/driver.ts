import { createRequire, Module } from "node:module";
import type driver from "neo4j-driver";

const require = createRequire(createRequire(import.meta.url).resolve("neo4j-driver"));

/**
 * `import` would first scan the package for its exports. And the driver loads RxJS, for an API that Sextant does not use,
 * in a fifth of a search's time. So it gets stand-ins that load RxJS when somebody does use it.
 */
function loadDriver(): typeof driver {
  const files = ["rxjs", "rxjs/operators"].map((name) => require.resolve(name)).filter((file) => !require.cache[file]);
  for (const file of files) {
    const exports = new Proxy({}, { get: (_, name): unknown => require(file)[name] });
    require.cache[file] = Object.assign(new Module(file), { exports, loaded: true });
  }
  try {
    return require("neo4j-driver");
  } finally {
    for (const file of files) delete require.cache[file];
  }
}

export const neo4j = loadDriver();
