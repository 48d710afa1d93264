import { verdictOf } from "./names.js";
import { isReference, isSecret, REDACTED } from "./values.js";

const WORD = String.raw`"[^"\n]*"|'[^'\n]*'|[^\s"']\S*`;
/** The rest of one command. Bounded, so that a text full of command names stays linear. */
const GAP = String.raw`[ \t](?:(?:[^\n|;]|(?<=\\)\n){0,200}?[ \t])??`;

/** Each has two groups, what leads to the secret and the secret. The hint spares most texts the search. */
const COMMANDS: readonly (readonly [hint: RegExp, pattern: RegExp])[] = [
  [/[ \t]-p/, command(String.raw`\b(?:mysql|mariadb)[a-z-]{0,10}${GAP}-p`)],
  [
    /[ \t]-p/,
    command(String.raw`\b(?:sshpass|login|mongo(?:sh|dump|restore)?|useradd)${GAP}-p(?:[ \t]+|(?<=sshpass -p))`),
  ],
  [/[ \t]-P/, command(String.raw`\b(?:sqlcmd|bcp)${GAP}-P[ \t]*`)],
  [/[ \t]-a/, command(String.raw`\bredis-cli${GAP}-a[ \t]+`)],
  [/[ \t]-w/, command(String.raw`\bldap[a-z]{3,8}${GAP}-w[ \t]+`)],
  [/ password/, command(String.raw`\b(?:mysqladmin${GAP}|login \S{1,100}\s{1,20})password[ \t]+`)],
  [/[ \t]--?u/, command(String.raw`\bcurl${GAP}(?:-u[ \t]*|--user[ \t=])["']?[^\s:]{0,100}:`, String.raw`[^\s"']+`)],
  [/htpasswd/, command(String.raw`\bhtpasswd -[a-zA-Z]{0,4}b[a-zA-Z]{0,4}(?: \S{1,200}){1,2} `)],
  [/net user/i, command(String.raw`\bnet user[ \t]+\S{1,100}[ \t]+(?![/*])`, WORD, "gi")],
  [
    /SecureString/i,
    command(String.raw`ConvertTo-SecureString(?:[ \t]+-(?:String|AsPlainText|Force)){0,3}[ \t]+(?!-)`, WORD, "gi"),
  ],
  [/'/, command(String.raw`\b(?:IDENTIFIED(?: WITH \w+)? BY|PASSWORD)[ \t(]{1,3}`, String.raw`'[^'\s][^'\n]*'`, "gi")],
  [/IDENTIFIED/i, command(String.raw`\bIDENTIFIED(?: WITH \w+)? BY[ \t]+`, WORD, "gi")],
  [/requirepass|masterauth/, command(String.raw`\b(?:requirepass|masterauth)[ \t]+`)],
  [/chpasswd/, command(String.raw`\bchpasswd[ \t\w-]{0,20}<<<[ \t]*`)],
  [
    /chpasswd/,
    command(
      String.raw`\bchpasswd[ \t\w-]{0,20}<<-?[ \t]*["']?\w+["']?\r?\n`,
      String.raw`(?:[^\n:]*:[^\n]*\n){0,1000}[^\n:]*:[^\n]*`,
    ),
  ],
  [
    /passwd|password-stdin/,
    command(
      String.raw`\b(?:echo|printf)(?:[ \t]+-[en]+)?[ \t]+(?!-[en]+ )`,
      String.raw`(?:"[^"\n]{1,200}"|'[^'\n]{1,200}'|[^\n|;]{0,200}[^\s|])(?=[ \t]{0,9}\|[^\n|]{0,100}?(?:passwd\b|--password-stdin))`,
    ),
  ],
];

/** Each has three groups: what leads to the value, the name within that, and the value. */
const NAMED: readonly (readonly [hint: string, pattern: RegExp])[] = [
  [" ", new RegExp(String.raw`(\b(?:ENV|setx|setenv|(?:configure|config) set)[ \t]+([\w.-]+)[ \t]+)(${WORD})`, "g")],
  ["(", /(\([ \t]*["']([\w.-]+)["'][ \t]*,[ \t]*)("[^"\n]*"|'[^'\n]*')/g],
  ["--", /(["']--([\w.-]+)["'][ \t]*,\s*)("[^"\n]*"|'[^'\n]*')/g],
  ["</", /(<([\w:.-]+)(?: [^<>]*)?>(?:\s*<Value>)?)(<!\[CDATA\[[^<]*\]\]>|[^<]+)(?=<\/)/g],
];

function command(lead: string, secret = WORD, flags = "g"): RegExp {
  return new RegExp(`(${lead})(${secret})`, flags);
}

/** Redacts secrets that are known by their place in a command, a call or an XML element. */
export function scrubCommands(text: string): string {
  let result = text;
  if (text.includes(" ") || text.includes("\t")) {
    for (const [hint, pattern] of COMMANDS) {
      if (!hint.test(result)) continue;
      result = result.replace(pattern, (all, lead: string, word: string) =>
        isReference(unquoted(word).replace(/^[\w-]+:(?=\$)/, "")) ? all : lead + redactWord(word),
      );
    }
  }
  for (const [hint, pattern] of NAMED) {
    if (!result.includes(hint)) continue;
    result = result.replace(pattern, (all, lead: string, name: string, word: string) =>
      isSecret(unquoted(word).trim(), verdictOf(name)) ? lead + redactWord(word) : all,
    );
  }
  return result;
}

function quoteOf(word: string): string {
  const first = word.charAt(0);
  return word.length > 1 && (first === '"' || first === "'") && word.endsWith(first) ? first : "";
}

function unquoted(word: string): string {
  return quoteOf(word) ? word.slice(1, -1) : word;
}

function redactWord(word: string): string {
  return quoteOf(word) + REDACTED + quoteOf(word);
}
