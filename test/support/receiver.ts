import { onTestFinished } from "vitest";
import { simulate } from "./clouds/server.js";

/** A loopback receiver of notifications. A fault is the status that it answers with. */
export async function receiver() {
  const posts = [];
  const simulator = await simulate(({ url, headers, body }) => ({
    call: { path: url.pathname, headers },
    answer() {
      posts.push({ path: url.pathname, ...JSON.parse(body) });
      return { body: "ok" };
    },
    fail: (status) => ({ status: Number(status), body: "no", headers: { location: `${simulator.url}/elsewhere` } }),
  }));
  onTestFinished(simulator.close);
  return Object.assign(simulator, { posts });
}
