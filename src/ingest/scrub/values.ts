import type { Verdict } from "./names.js";

export const REDACTED = "[REDACTED]";

const SWITCH = /^(?:true|false|yes|no|on|off|none|null|enabled|disabled|required|optional)$/i;
const REFERENCE = new RegExp(
  `^(?:(?:[Bb]earer|Basic|[Tt]oken) )?(?:${[
    /\[REDACTED(?:-[\da-f]{12})?\]|\*+/,
    /arn:aws[\w-]*:[\w-]+:[\w-]*:[\w*]*:[\w/:+=.@!*-]+|alias\/[\w/-]+/,
    /https:\/\/[\w-]+\.(?:vault|managedhsm)\.(?:azure\.net|azure\.cn|usgovcloudapi\.net)(?::443)?(?:\/[\w/-]*)?/,
    /@Microsoft\.KeyVault\([^()]*\)|\[parameters\('[\w-]+'\)\]|\/subscriptions\/[\w-]+\/[\w/.()-]+/,
    /(?:\/\/[a-z.]+\/)?projects\/[\w.:-]+\/(?:secrets|locations|serviceAccounts)\/[\w/.@-]+/,
    /\{\{resolve:[^{}]*\}\}|\$?\{\{ ?[\w.:/-]+ ?\}\}|\$\{[\w.]+(?::[:A-Za-z][\w.:/-]*)?\}|\$\(\w+\)|%[A-Z_]+%/,
    // `$ecret1` may be a password. A variable is in capitals, or ends in the word for what it holds.
    /\$(?:env:)?(?:[A-Z_]+\d?|\d|\w*(?:[Pp]ass|[Pp]assword|[Pp]wd|[Tt]oken|[Ss]ecret|[Kk]ey))/,
    /(?:file:\/\/)?\/[a-z][a-z_.-]*\/[a-z\d_./-]+/,
  ]
    .map((pattern) => pattern.source)
    .join("|")})$`,
);
const KMS_KEY_ID = /^(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|mrk-[\da-f]{32}|aws\/\w+|[A-Z]+(?:_[A-Z]+)+)$/;

/** Whether the value only says where a secret is kept, or whether there is one. */
export function isReference(value: string): boolean {
  return value === "" || (value.length <= 2048 && (SWITCH.test(value) || REFERENCE.test(value)));
}

/** Whether the value looks drawn at random, as a key is and a name is not. */
export function isKeyMaterial(value: string): boolean {
  if (value.length < 20 || !/^[\w+/-]+={0,2}$/.test(value)) return false;
  if (value.length >= 32 && value.endsWith("=")) return true;
  return value.split(/[_/-]/).some((run) => run.length >= 16 && (/\d\D+\d/.test(run) || changesCaseOften(run)));
}

/** Names in camel case start a word every five letters or so; base64 does it about every three. */
function changesCaseOften(run: string): boolean {
  return run.length >= 32 && (run.match(/[a-z][A-Z]/g)?.length ?? 0) * 5 > run.length;
}

/** Whether a scalar is a secret, given the verdict on its name. */
export function isSecret(value: string, verdict: Verdict): boolean {
  switch (verdict) {
    case "payload":
      return value !== "";
    case "secret":
    case "scalar":
      return !isReference(value);
    case "cipher":
      return !isReference(value) && !KMS_KEY_ID.test(value);
    case "doubtful":
    case "primary":
      return isKeyMaterial(value) && !isReference(value);
    case "userData":
    case "reference":
    case "plain":
      return false;
  }
}
