import { describe, expect, it } from "vitest";
import { REDACTED, scrubText } from "../../../src/ingest/scrub/scrub.js";
import { APPSYNC_KEY, ARN, base64, KEY_ID, PRIVATE_KEY, RANDOM, SECRET } from "./fakes.js";

describe("scrubText", () => {
  it.each([
    ...["gh|p_", "github|_pat_", "gl|pat-", "xo|xb-", "AI|za", "ya|29.", "sk|_live_", "np|m_", "s|k-", "$|6$"].map(
      (prefix) => prefix.replace("|", "") + RANDOM,
    ),
    [base64('{"alg":"HS256"}'), base64('{"sub":"1"} '), RANDOM].join("."),
    KEY_ID,
    APPSYNC_KEY,
    PRIVATE_KEY,
  ])("redacts a secret by its shape (%#)", (secret) => {
    expect(scrubText(`saw ${secret} there`)).toBe(`saw ${REDACTED} there`);
  });

  it.each([
    "sent Bearer § twice",
    "postgres://me:§@db.example:5432/app",
    "redis://:§@cache.example",
    "me:§@tcp(db:3306)/app",
    "https://a.example/b?sv=1&sig=§&se=2",
    "https://a.example/b?X-Amz-Signature=§",
    "https://hooks.slack.com/services/§",
    "Server=db;Password=§;User Id=me",
    "Endpoint=sb://a/;SharedAccessKeyName=root;SharedAccessKey=§",
    "export DB_PASSWORD=§ && run",
    'set -e\nAPI_KEY="§"\nrun',
    "echo 'TOKEN=§' >> .env",
    "$password = '§'",
    "[db]\npassword = §\nport = 1",
    "db:\n  password: §\n  port: 1",
    "password: |\n  §\n  §\nport: 1",
    "passwords:\n- §\nport: 1",
    "env:\n- name: DB_PASSWORD\n  value: §\n- name: MODE\n  value: fast",
    "kind: Secret\ndata:\n  url: §\ntype: Opaque",
    "chpasswd:\n  list: |\n    §\n  expire: false",
    "password:§",
    "run --password § --port 1",
    "java -Ddb.password=§ -jar a.jar",
    "mysql -u root -p§ app",
    "sshpass -p § ssh host",
    "docker login -u me -p § registry",
    "curl -u me:§ https://a.example",
    'curl -H "x-api-key: §" https://a.example',
    'echo "§" | sudo chpasswd',
    "echo § | passwd --stdin root",
    "net user admin § /add",
    "ConvertTo-SecureString '§' -AsPlainText",
    "CREATE USER me IDENTIFIED BY '§';",
    "aws configure set aws_secret_access_key §",
    "define('DB_PASSWORD', '§');",
    "<password>§</password>",
    '<add key="ApiKey" value="§" />',
    '{"a":1,"password":"§","b":',
    '{"password":"§',
    '[{"Name":"DB_PASSWORD","Value":"§"},',
    'said {\\"token\\":\\"§\\"} twice',
  ])("redacts %j", (template) => {
    expect(scrubText(template.replaceAll("§", SECRET))).toBe(template.replaceAll("§", REDACTED));
  });

  it.each([
    "DB_PASSWORD=one two §",
    "a\npassword: one, two # §",
    'x password="one \\" §" y',
    "x password='one''§' y",
    "Server=db;Password=a;b§;User=me",
    "Server=db;Password={a;b=§};User=me",
    "https://me:a@§@a.example",
    "https://me:a/§@a.example",
    "x PASSWORD=$uper§",
    `x PASSWORD=\${OTHER:-§}`,
    `x PASSWORD=${REDACTED}§`,
    '{"credentials":{"a":"}","b":"§"},',
    "chpasswd <<EOF\nroot:a\nme:§\nEOF",
    `${PRIVATE_KEY.slice(0, 40)}§`,
  ])("leaves no part of the secret in %j", (template) => {
    expect(scrubText(template.replace("§", SECRET))).not.toContain(SECRET);
  });

  it("redacts Basic credentials", () => {
    expect(scrubText(`sent Basic ${base64(`me:${SECRET}`)}`)).toBe(`sent Basic ${REDACTED}`);
  });

  it.each([
    `not authorized to perform: secretsmanager:GetSecretValue on resource: ${ARN}`,
    "The basic plan uses bearer authentication and a password policy",
    'TOKEN=$(curl -X PUT "$URL" -H "X-aws-ec2-metadata-token-ttl-seconds: 21600")',
    'curl -H "Authorization: Bearer $TOKEN" https://a.example:8443/a@b',
    `export DB_PASSWORD="\${DB_PASSWORD}"; mysql -p"$DB_PASSWORD"`,
    "sudo: ALL=(ALL) NOPASSWD:ALL\nlock_passwd: true\nssh_pwauth: false",
    'read -p "Password: " answer; echo "done"',
    "mkdir -p /srv/app; mysql -u root -p < a.sql; ssh -p 22 host",
    "aws secretsmanager get-secret-value --secret-id db | docker login --password-stdin registry",
    "secret:\n  secretName: db\nport: 1",
  ])("leaves %j", (text) => {
    expect(scrubText(text)).toBe(text);
  });

  it.each(["a", "eyJ-", "?key=", "password=", "key: ", "mysql -u ", " ", "<a ", "-a ", "password:\n", '"'])(
    "gets through a megabyte of %j and still finds the secret before it",
    (unit) => {
      const result = scrubText(`token=${SECRET}\n${unit.repeat(1_000_000 / unit.length)}@ </ -p`);
      expect(result.slice(0, 17)).toBe(`token=${REDACTED}\n`);
    },
  );

  it("redacts a text whole if every pass finds more in it", () => {
    expect(scrubText(`${"://a:".repeat(200_000)}@`)).toBe(REDACTED);
  });
});
