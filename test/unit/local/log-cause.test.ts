import { describe, expect, it } from "vitest";
import { causeIn, lostItsPort } from "../../../src/local/log-cause.js";

describe("the cause of a failed start", () => {
  it("is the innermost of a stack trace", () => {
    const cause = causeIn(
      [
        "2025-01-01 00:00:00.000+0000 ERROR Failed to start Neo4j on 127.0.0.1:7474.",
        "Caused by: org.neo4j.configuration.helpers.PortBindException: An error occurred",
        "\tat org.neo4j.bolt.BoltServer.start(BoltServer.java:1)",
        "Caused by: io.netty.channel.unix.Errors$NativeIoException: bind(..) failed: Address already in use",
        "2025-01-01 00:00:01.000+0000 INFO  Stopped.",
      ].join("\n"),
    );
    expect(cause).toBe("bind(..) failed: Address already in use");
    expect(lostItsPort(cause)).toBe(true);
  });

  it("is said to be unknown when the log is empty", () => {
    expect(causeIn("\n")).toBe("it ended and logged nothing");
  });
});
