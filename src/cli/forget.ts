import { requireServer } from "../connect.js";
import { SextantError } from "../errors.js";
import { forgetAccount, forgetSource } from "../ingest/scopes/forget.js";
import { readStatus } from "../sync/status.js";
import { confirm, print, tell } from "./terminal.js";
import { withGraph } from "./with-graph.js";

export async function forget(name: string, { yes }: { yes?: boolean }): Promise<void> {
  await withGraph(await requireServer(process.env), async (graph) => {
    const found = (await readStatus(graph)).filter(({ cloud, account, source }) =>
      account === null ? source === name : [account, `${cloud} ${account}`].includes(name.toLowerCase()),
    );
    const [one, other] = found;
    if (one === undefined)
      throw new SextantError("usage", `The graph has no account ${name}.`, "`sextant status` lists them.");
    if (other)
      throw new SextantError("usage", `Several clouds have an account ${name}.`, `Name it as '${one.cloud} ${name}'.`);
    const { cloud, account, resources } = one;
    if (account === null) {
      await forgetSource(graph, cloud, name);
      return print(`Forgot that ${name} failed.`);
    }
    if (!yes)
      await confirm(
        `This removes ${cloud} ${account} and its ${resources} resources from the graph, with their history.`,
      );
    await forgetAccount(graph, cloud, account, tell);
    await print(`Removed ${cloud} ${account} and its ${resources} resources.`);
  });
}
