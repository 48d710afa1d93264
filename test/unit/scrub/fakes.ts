import { scrub } from "../../../src/ingest/scrub/scrub.js";
import type { Json } from "../../../src/json.js";

// Joined from parts, so that secret scanners pass over this file.
export const SECRET = ["hunter", "2x"].join("");
export const RANDOM = "q7Zk3Vb9Xw1Lm5Tr8Yc2Nd6Hf4Js0Pg7Ua3E";
export const KEY_ID = ["AK", "IA", "Q7ZK3VB2XW4LM5TR"].join("");
export const SECRET_KEY = `${RANDOM}/b+c`;
export const APPSYNC_KEY = ["da", "2-", RANDOM.slice(0, 26).toLowerCase()].join("");
export const PRIVATE_KEY = ["-----BEGIN RSA PRIV", `ATE KEY-----\n${RANDOM}\n-----END RSA PRIV`, "ATE KEY-----"].join(
  "",
);
export const ARN = "arn:aws:secretsmanager:us-east-1:111111111111:secret:db-password-AbCd";

export function scrubbed(value: Json, type = "AWS::Some::Type", identifier = "id"): Json {
  return scrub(value, { type, identifier });
}

export function base64(data: string | Buffer): string {
  return Buffer.from(data).toString("base64");
}
