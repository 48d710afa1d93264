import { expect, test, vi } from "vitest";
import * as library from "../../../src/index.js";
import { volume } from "../../support/clouds/aws.js";
import { cypher, inventory, names, search } from "../../support/graph.js";
import { changes } from "../../support/history.js";
import { aws, configFile, plainAws } from "../../support/sync.js";

test("the library exports little", () => {
  expect(Object.keys(library).sort()).toEqual(["SextantError", "open", "translate"]);
});

test("a sync through the library keeps history, and a translation gives its resources", async () => {
  const account = aws.addAccount();
  account.add(volume("vol-1"), volume("vol-2"), volume("vol-3"));
  const config = configFile(plainAws);
  expect(await inventory.sync({ config })).toMatchObject({ status: "done", accounts: [{ failures: [] }] });
  account.remove(volume("vol-2"));
  expect(await inventory.sync({ config, clouds: ["aws"] })).toMatchObject({ deleted: 1 });
  expect(await changes(undefined, { change: ["updated", "deleted"] })).toEqual(["deleted vol-2"]);

  for (const statement of [library.translate("is(volume)"), await inventory.translate("is(volume)")]) {
    expect((await cypher(statement)).map(({ resource }) => resource.properties.name)).toEqual(
      await names("is(volume)"),
    );
  }
});

test.each([
  [{}, "No cloud is named"],
  [{ clouds: ["oci"] }, "There is no cloud oci"],
  [{ clouds: ["aws"], regions: [] }, "The list of regions is empty"],
  [{ clouds: ["aws"], updateTag: Date.now() }, "is no time in epoch seconds"],
])("sync(%j) is refused", async (options, message) => {
  await expect(inventory.sync(options)).rejects.toMatchObject({
    fault: "usage",
    message: expect.stringContaining(message),
  });
});

test("a translation warns and fails as a search does, and a signal ends a search with its reason", async () => {
  const onWarning = vi.fn();
  library.translate("volume_sise > 1", { onWarning });
  expect(onWarning).toHaveBeenCalledWith(expect.stringContaining("volume_size"));
  expect(() => library.translate("is(")).toThrow(library.SextantError);
  await expect(search("all", { signal: AbortSignal.abort(new Error("enough")) })).rejects.toThrow("enough");
});
