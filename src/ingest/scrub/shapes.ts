import { verdictOf } from "./names.js";
import { isKeyMaterial, isReference, isSecret } from "./values.js";

// To stay linear, every open-ended repeat here either cannot fail or stops at a character that its own start holds.
// `x{20}x*` stands for `x{20,}`, which takes stack for each character it passes.

/** Gives what stands in for a secret. */
export type Mark = (secret: string) => string;

const TOKEN = new RegExp(
  `(?<![A-Za-z\\d])(?:${[
    /(?<![_-])eyJ[\w-]{5}[\w-]*\.[\w-]{2}[\w-]*\.[\w.-]*|eyJ(?:hbGci|0eXAi|raWQi)[\w-]{0,300}\.[\w.-]+/,
    /gh[pousr]_[A-Za-z\d]{20}\w*|github_pat_\w{20}\w*|gl(?:pat|rt|dt|ptt|cbt)-[\w-]{20}[\w.-]*/,
    /xox[abeoprs]-[\w-]{10}[\w-]*|xapp-\d-[\w-]{10}[\w-]*/,
    /AIza[\w-]{30}[\w-]*|ya29\.[\w-]{20}[\w.-]*|GOCSPX-[\w-]{20}[\w-]*/,
    /[sr]k_(?:live|test)_[A-Za-z\d]{10}\w*|whsec_[A-Za-z\d]{20}[\w+/=]*/,
    /sk-(?:ant|proj|svcacct)-[\w-]{32}[\w-]*|sk-[A-Za-z\d]{32}\w*/,
    /SG\.[\w-]{22}\.[\w-]{20}[\w-]*|(?:npm|hf)_[A-Za-z\d]{34}\w*|pypi-AgE[\w-]+|dckr_pat_[\w-]{20}[\w-]*/,
    /hv[sb]\.[\w-]{24}[\w-]*|do[opr]_v1_[\da-f]{64}|dapi[\da-f]{32}|shp(?:at|ss|ca)_[\da-f]{32}|glsa_\w{32}\w*/,
    /da2-[a-z\d]{26}(?![a-z\d])|AGE-SECRET-KEY-1\w+|tskey-[\w-]{20}[\w-]*/,
    /[\w~.]{3}\dQ~[\w~.-]{31}[\w~.-]*/,
    /\$(?:2[aby]|[156y]|apr1|argon2i?d?)\$[\w./$=,+]{20}[\w./$=,+]*/,
  ]
    .map((pattern) => pattern.source)
    .join("|")})`,
  "g",
);
/** A key that is cut short has no last line, and is redacted to the end of the text. */
const PRIVATE_KEY =
  /-----BEGIN [A-Z\d ]{0,30}PRIVATE KEY(?: BLOCK)?-----[\s\S]*?(?:-----END [A-Z\d ]{0,50}-----|$)|PuTTY-User-Key-File-[\s\S]*/g;
const SCHEME = /\b(bearer|basic)([ \t]+)([\w.~+/-]+=*)/gi;
const URL_PASSWORD = /(:\/\/[^\s/:"']*:)(?!\d+[/?,;])([^\s/"]+|[^\s"@]{1,128})(?=@(?!sha256:))/g;
const URL_TOKEN = /(https?:\/\/)([\w-]+)(?=@)/g;
const DSN_PASSWORD = /(\w:)([^\s:]{1,128})(?=@(?:tcp|unix)\()/g;
const ORACLE_PASSWORD = /(jdbc:oracle:\w+:\w+\/)([^\s@]{1,128})(?=@)/g;
const WEBHOOK =
  /(hooks\.slack\.com\/(?:services|workflows|triggers)\/|discord(?:app)?\.com\/api\/webhooks\/|\.office(?:365)?\.com\/webhook(?:b2)?\/|api\.telegram\.org\/bot|hooks\.zapier\.com\/hooks\/|events\.pagerduty\.com\/integration\/)([\w/@:%.-]+)/g;
const QUERY = /(?<=[?&;]|\\u0026)([\w.-]{1,64})=/g;
const QUERY_VALUE = /[^\s&"'<>|\\]*/y;
const SIGNATURE = /^(?:sig|(?:x-(?:amz|goog)-)?signature)$/i;

/** Redacts what is a secret by its look alone. */
export function scrubShapes(text: string, mark: Mark): string {
  const second = (all: string, before: string, secret: string): string =>
    isReference(secret) ? all : before + mark(secret);
  let result = text;
  if (text.length >= 15) {
    if (text.includes("-----BEGIN") || text.includes("PuTTY-")) result = result.replace(PRIVATE_KEY, mark);
    result = result.replace(TOKEN, mark);
    if (text.includes(".com/") || text.includes(".org/")) result = result.replace(WEBHOOK, second);
  }
  if (text.includes("@")) {
    result = result
      .replace(URL_PASSWORD, second)
      .replace(URL_TOKEN, (all, before: string, user: string) => (isKeyMaterial(user) ? before + mark(user) : all))
      .replace(ORACLE_PASSWORD, second);
    if (/@(?:tcp|unix)\(/.test(text)) result = result.replace(DSN_PASSWORD, second);
  }
  if (text.includes(" ") || text.includes("\t")) {
    result = result.replace(SCHEME, (all, scheme: string, gap: string, value: string) =>
      isCredential(scheme, value) ? scheme + gap + mark(value) : all,
    );
  }
  return text.includes("=") ? scrubQueries(result, mark) : result;
}

/** Tells `Basic dTpw` from "basic plan", and `Bearer abc123` from "bearer authentication". */
function isCredential(scheme: string, value: string): boolean {
  if (scheme.toLowerCase() === "bearer") return value.length >= 20 || (value.length >= 6 && /.[\dA-Z_]/.test(value));
  const decoded = Buffer.from(value, "base64").toString("utf8");
  return value.length >= 8 && decoded.includes(":") && !/[\p{Cc}\ufffd]/u.test(decoded);
}

function scrubQueries(text: string, mark: Mark): string {
  let result = "";
  let done = 0;
  for (const match of text.matchAll(QUERY)) {
    const name = match[1] ?? "";
    const start = match.index + match[0].length;
    const signature = SIGNATURE.test(name);
    // After a bare `;` this is a connection string, whose values end otherwise.
    if (start < done || (text[match.index - 1] === ";" && !signature)) continue;
    const verdict = signature ? "secret" : name === "code" ? "doubtful" : verdictOf(name);
    if (verdict === "plain" || verdict === "reference" || verdict === "userData") continue;
    QUERY_VALUE.lastIndex = start;
    const value = QUERY_VALUE.exec(text)?.[0] ?? "";
    const unescaped = value.replace(/%3D/gi, "=").replace(/%2[BF]/gi, "+");
    // A value that stays is searched on, but only so far, as each name in it would be read to the same end again.
    if (!isSecret(unescaped, verdict) && value.length <= 256) continue;
    result += text.slice(done, start) + (isSecret(unescaped, verdict) || /[?;]/.test(value) ? mark(value) : value);
    done = start + value.length;
  }
  return result + text.slice(done);
}
