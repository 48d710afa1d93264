import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test("the driver is loaded without RxJS, and a program that uses its reactive API still can", () => {
  const program = `
    import { createRequire } from "node:module";
    import { neo4j } from ${JSON.stringify(new URL("../../dist/graph/driver.js", import.meta.url).href)};
    const hasRx = () => Object.keys(createRequire(process.cwd()).cache).some((file) => file.includes("rxjs"));
    const before = hasRx();
    const result = neo4j.driver("bolt://127.0.0.1:9").rxSession().close();
    console.log(before, hasRx(), typeof result.subscribe);`;
  const printed = execFileSync(process.execPath, ["--input-type=module", "--eval", program], {
    encoding: "utf8",
    env: {},
  });
  expect(printed).toBe("false true function\n");
});
