import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { REDACTED, scrubIdentifier } from "../../../src/ingest/scrub/scrub.js";
import type { Json } from "../../../src/json.js";
import { MAX_RECORD_DEPTH } from "../../../src/limits.js";
import { APPSYNC_KEY, ARN, base64, KEY_ID, RANDOM, SECRET, SECRET_KEY, scrubbed } from "./fakes.js";

const json = JSON.stringify;

describe("scrub redacts", () => {
  it.each(
    `password DB_PASSWORD_PROD password1 PGPASSWORD MasterUserPassword db.pass dbPwd clientSecret SECRET_KEY_BASE apiKey
    x-api-key APIKEY AuthToken GITHUB_TOKEN privateKey privateKeyData connectionString ConnectionStrings:Store sharedKey
    PreSharedKey Authorization credentials client-key-data clientKey SecretAccessKey SecretString STRIPE_KEY keyString
    passphrase primaryMasterKey storageAccountKey VAULT_SECRET_ID EncryptionKey auth example.com/token`.split(/\s+/),
  )("text and numbers under the name %s", (name) => {
    expect(scrubbed([{ [name]: SECRET }, { [name]: 1234 }])).toEqual([{ [name]: REDACTED }, { [name]: REDACTED }]);
  });

  const cases: [string, (secret: string) => Json, string?, string?][] = [
    ["beneath a telling name", (s) => ({ credentials: { a: [s], b: { c: s }, SecretArn: ARN, secretName: "db" } })],
    [
      "Name/Value",
      (s) => [
        { Name: "DB_PASSWORD", Value: s },
        { value: s, name: "token" },
      ],
    ],
    [
      "Key/Value",
      (s) => [
        { Key: "api_key", Value: s },
        { key: "secret", values: [s] },
      ],
    ],
    ["ParameterKey", (s) => ({ ParameterKey: "DBPassword", ParameterValue: s })],
    ["OptionName", (s) => ({ Namespace: "env", OptionName: "RDS_PASSWORD", Value: s })],
    ["HeaderName", (s) => ({ HeaderName: "Authorization", HeaderValue: s })],
    ["argv", (s) => ["run", "--password", s, "--port", "80", `--token=${s}`]],
    [
      "short flags in argv",
      (s) => [
        ["mysql", `-p${s}`],
        ["redis-cli", "-a", s],
        ["ssh", "-p", "22"],
      ],
    ],
    ["an environment list", (s) => [`DB_PASSWORD=${s}`, "MODE=fast"]],
    ["JSON in JSON in a string", (s) => ({ a: json({ b: json({ password: s, c: 1 }) }) })],
    [
      "a SecureString",
      (s) => ({ Type: "SecureString", Value: s, Tags: [{ Key: "a", Value: "b" }] }),
      "AWS::SSM::Parameter",
    ],
    ["a parameter by its identifier", (s) => ({ Type: "String", Value: s }), "AWS::SSM::Parameter", "/db/password"],
    ["an API key", (s) => ({ Value: s, Tags: [{ Key: "a", Value: "b" }] }), "AWS::ApiGateway::ApiKey"],
    ["an ARM parameter", (s) => ({ parameters: { admin: { type: "SecureString", value: s } } })],
    ["Azure's keys", (s) => ({ primaryKey: s, secondaryKey: s }), "Microsoft.Web/Sites"],
    [
      "a Kubernetes Secret and its copy",
      (s) => ({
        metadata: { annotations: { "kubectl.kubernetes.io/last-applied-configuration": json({ data: { name: s } }) } },
        data: { url: s },
        stringData: { id: s },
        type: "Opaque",
      }),
      "k8s.io/Secret",
    ],
    ["a Secret within another type", (s) => ({ manifest: { kind: "Secret", data: { a: s } } })],
  ];

  it.each(cases.map(([name, ...rest]) => [name, rest] as const))("%s, and nothing else", (_, [make, type, id]) => {
    expect(scrubbed(make(SECRET), type, id)).toEqual(make(REDACTED));
  });

  it("key material under a doubtful name", () => {
    const keys = [{ keyName: "key1", value: base64(RANDOM) }];
    expect(json(scrubbed({ fooKey: RANDOM, primaryKey: RANDOM, keys }))).not.toMatch(/q7Zk|cTda/);
  });

  it("an access key's id, and a secret key anywhere near it", () => {
    expect(scrubbed({ b: [SECRET_KEY], a: KEY_ID })).toEqual({ b: [REDACTED], a: REDACTED });
    expect(scrubbed({ b: SECRET_KEY, Id: KEY_ID }, "AWS::IAM::AccessKey")).toEqual({ b: REDACTED, Id: KEY_ID });
    expect(scrubbed({ Id: KEY_ID })).toEqual({ Id: REDACTED });
  });

  it("names that are secrets, keeping them apart", () => {
    const other = KEY_ID.replace("Q", "R");
    expect(scrubbed({ [KEY_ID]: 1, [other]: 2 })).toEqual({ [REDACTED]: 1, [`${REDACTED} 2`]: 2 });
  });

  it("a member that a later one of the same name hides", () => {
    expect(scrubbed(`{"password":"${SECRET}","password":""}`)).toBe('{"password":""}');
  });
});

describe("scrub keeps", () => {
  it.each<Json>([
    { password: true, token: null, secret: "", apiKey: "false" },
    { HttpTokens: "required", PasswordLastUsed: "2024-01-01", MinimumPasswordLength: 14, MaxPasswordAge: 90 },
    {
      PasswordReusePrevention: 24,
      MAX_TOKENS: 4096,
      AccessTokenValidity: 60,
      TokenEndpoint: "https://a.example/token",
    },
    { MasterUserSecret: { SecretArn: ARN, KmsKeyId: "k", SecretStatus: "active" }, DB_SECRET: ARN, SecretId: "db" },
    { password: "{{resolve:secretsmanager:db:SecretString:password}}", secret: "https://v.vault.azure.net/secrets/db" },
    { PASSWORD: "@Microsoft.KeyVault(SecretUri=https://v.vault.azure.net/secrets/db/)", token: "$(TOKEN)" },
    {
      Secrets: [{ Name: "DB_PASSWORD", ValueFrom: ARN }],
      secret: { secretName: "a", items: [{ key: "b", path: "c" }] },
    },
    { name: "DB_PASSWORD", valueFrom: { secretKeyRef: { name: "db", key: "password" } } },
    { EncryptionKey: "f989c1f9-fd8b-4a78-a71d-a69a1e096af1", KmsMasterKeyId: "alias/aws/sns", primaryKey: "id" },
    {
      Tags: [
        { Key: "password", Value: "" },
        { Key: RANDOM, Value: "a" },
      ],
    },
    { permissions: { secrets: ["get"], keys: ["list"] }, DkimAttributes: { Tokens: [RANDOM] }, ClientToken: RANDOM },
    { keyData: `ssh-rsa AAAAB3${RANDOM}Pw= me@example.com`, GOOGLE_APPLICATION_CREDENTIALS: "/var/run/key.json" },
    { Policy: '{ "Action" : [ "secretsmanager:GetSecretValue" ] }', Image: "registry.example/token-api:1.2" },
    {
      Action: ["secretsmanager:GetSecretValue", "iam:ChangePassword", "sts:GetSessionToken"],
      Condition: {
        StringLike: { "token.actions.githubusercontent.com:sub": "repo:a/secret:ref:refs/heads/main" },
        StringEquals: { "token.actions.githubusercontent.com:actor": "me" },
        DateLessThan: { "aws:TokenIssueTime": "2024-01-01T00:00:00Z" },
      },
    },
  ])("%j", (document) => {
    expect(scrubbed(document)).toEqual(document);
  });

  it("a key's id on its own resource", () => {
    expect(scrubbed({ AccessKey: KEY_ID }, "some/type", `user|${KEY_ID}`)).toEqual({ AccessKey: KEY_ID });
  });

  it("the order of members, `__proto__` among them, and its input", () => {
    const text = `{"z":1,"__proto__":{"password":"${SECRET}"},"a":2}`;
    const input = JSON.parse(text) as Json;
    expect(json(scrubbed(input))).toBe(text.replace(SECRET, REDACTED));
    expect(json(input)).toBe(text);
  });
});

describe("scrub", () => {
  it("throws above the limit of nesting", () => {
    const nested = (depth: number) => JSON.parse("[".repeat(depth) + "]".repeat(depth)) as Json;
    expect(scrubbed(nested(MAX_RECORD_DEPTH))).toEqual(nested(MAX_RECORD_DEPTH));
    expect(() => scrubbed(nested(MAX_RECORD_DEPTH + 1))).toThrow("nests deeper");
  });

  it("settles on any document, and is idempotent", () => {
    const words = [
      "password",
      "name",
      "value",
      "--token",
      "=",
      ": ",
      " ",
      "\n",
      '"',
      "'",
      "{",
      "[",
      "]",
      ";",
      "x",
      "|",
    ];
    const text = fc.string({
      unit: fc.constantFrom(...words, "://a:", "@", "?sig=", "mysql -p", KEY_ID),
      maxLength: 20,
    });
    const document = fc.dictionary(text, fc.oneof(text, text.map(base64), fc.array(text), fc.dictionary(text, text)));
    fc.assert(
      fc.property(document, (value) => {
        const once = scrubbed(value);
        expect(scrubbed(once)).toEqual(once);
      }),
      { numRuns: 500 },
    );
  });
});

describe("scrubIdentifier", () => {
  const of = (identifier: string) => scrubIdentifier({ type: "AWS::Some::Type", identifier });

  it.each([ARN, KEY_ID, "stack|password-policy", "https://sqs.example:443/1/token", "password:x", "a/secrets/b"])(
    "leaves %s",
    (identifier) => expect(of(identifier)).toBe(identifier),
  );

  it.each([
    [`apis/a/apikeys/${APPSYNC_KEY}`, `apis/a/apikeys/${APPSYNC_KEY.replace("q", "r")}`],
    [`https://me:${SECRET}@a.example/b`, "https://me:other@a.example/b"],
    [`topic|https://a.example/?token=${SECRET}`, "topic|https://a.example/?token=other"],
  ])("marks a secret part and keeps identifiers distinct (%#)", (one, other) => {
    expect(of(one).replace(/\[REDACTED-[\da-f]{12}\]/, "")).toBe(one.replace(APPSYNC_KEY, "").replace(SECRET, ""));
    expect(of(one)).not.toBe(of(other));
    expect(of(of(one))).toBe(of(one));
  });
});
