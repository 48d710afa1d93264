import { extentOf } from "./extent.js";
import { isPairName, isPairValue, type Verdict, verdictOf } from "./names.js";
import { isReference, isSecret, REDACTED } from "./values.js";

/** A name and its separator: `a=`, `"a": `, `env["a"] = `, `a => `, or a flag and a blank. */
const ASSIGNMENT =
  /(?<![\w.-])([\w.-]+)(?:(\\{0,7}["']\]?)?([ \t]{0,40}(?:=>|:=|=(?!=)|:(?![:/])))|(?<=(?:^|\s)--?[A-Za-z][\w.-]{0,64})[ \t](?![ \t]*[-|<>&;]))([ \t]*)/g;
const PAIR_NAME_VALUE = /\\?["']?([\w./:-]{1,200})/y;
const SUBSTITUTION = /^\\?["']?(?:\$\(|`)(?!echo|printf)[a-z/][\w/.-]*[ )`]/;
const BLOCK_START = /([|>][+-]?\d?)?[ \t]*\r?\n/y;
const BLOCK_LINE = /^([ \t]*(?:- +)?)(?:(["']?[\w.-]+["']?):(?:[ \t]+|(?=\r?$)))?([^\r]*)/;
const KUBERNETES_SECRET = /\bkind\\?"?: ?\\?["']?Secret\b/;

interface Edit {
  start: number;
  end: number;
  text?: string;
}

/** Redacts the values of telling names in scripts, YAML, ini files, connection strings and broken JSON. */
export function scrubAssignments(text: string): string {
  if (!/[=: \t]/.test(text)) return text;
  const holdsManifest = KUBERNETES_SECRET.test(text);
  let result = "";
  let done = 0;
  let paired: Verdict = "plain";
  ASSIGNMENT.lastIndex = 0;
  for (let match = ASSIGNMENT.exec(text); match; match = ASSIGNMENT.exec(text)) {
    const name = match[1] ?? "";
    const at = ASSIGNMENT.lastIndex;
    let verdict: Verdict = paired !== "plain" && isPairValue(name) ? paired : verdictOf(name);
    if (holdsManifest && (name === "data" || name === "stringData")) verdict = "payload";
    PAIR_NAME_VALUE.lastIndex = at;
    paired = isPairName(name) ? verdictOf(PAIR_NAME_VALUE.exec(text)?.[1] ?? "") : "plain";
    if (verdict === "plain" || verdict === "reference" || verdict === "userData") continue;
    const edit = editOf(text, match, verdict);
    if (!edit) continue;
    result += text.slice(done, edit.start) + (edit.text ?? text.slice(edit.start, edit.end));
    done = edit.end;
    ASSIGNMENT.lastIndex = Math.max(at, done);
  }
  return result + text.slice(done);
}

/** An edit without text passes over a stretch that stays. */
function editOf(text: string, match: RegExpExecArray, verdict: Verdict): Edit | undefined {
  const [all, name = "", quote, separator = "", gap = ""] = match;
  const value = match.index + all.length;
  const before = text.charAt(match.index - 1);
  const colon = separator.endsWith(":");
  // A part of an ARN, an action, an image or a path.
  if (separator === ":" && !quote && (gap === "" ? !namesTightValue(text, match) : before === "/")) return undefined;
  // The padding of base64, as in a public key and its comment.
  if (separator === "=" && gap !== "" && (name.length > 40 || before === "+" || before === "/")) return undefined;
  if (SUBSTITUTION.test(text.slice(value, value + 80))) return undefined;
  if (verdict === "doubtful" || verdict === "primary") {
    const word = /^\\?["']?([^\s"'\\,;&]*)/.exec(text.slice(value, value + 300))?.[1] ?? "";
    if (!isSecret(word, verdict)) return undefined;
  }
  BLOCK_START.lastIndex = value;
  const block = colon ? BLOCK_START.exec(text) : null;
  if (block) {
    const literal = block[1] !== undefined;
    return literal || verdict === "secret" || verdict === "payload"
      ? editOfBlock(text, match.index, BLOCK_START.lastIndex, literal, verdict)
      : undefined;
  }
  if ((verdict === "scalar" || verdict === "cipher") && text[value] === "{") return undefined;
  const spaced = (separator !== "" && gap !== "") || (colon && quote !== undefined);
  const [start, end] = extentOf(text, { name: match.index, value, spaced, quotedName: quote !== undefined });
  const secret = text.slice(start, end).trimEnd();
  if (isSecret(secret, verdict === "payload" || verdict === "cipher" ? verdict : "secret")) {
    return { start, end: start + secret.length, text: REDACTED };
  }
  return { start, end };
}

/** With no blank after the colon, only a name that stands alone and ends in the telling word counts. */
function namesTightValue(text: string, match: RegExpExecArray): boolean {
  const within = /(?::|\S\/)$/.test(text.slice(Math.max(0, match.index - 2), match.index));
  const atLineEnd = /[\r\n]/.test(text.charAt(match.index + match[0].length));
  return !within && (atLineEnd || /(?:pass(?:word|wd)?|pwd|secret|token|key|authorization)$/i.test(match[1] ?? ""));
}

/** Redacts the YAML lines that are indented beneath a name. A `literal` block is one text, and has no members. */
function editOfBlock(text: string, name: number, start: number, literal: boolean, verdict: Verdict): Edit {
  const indent = name - (text.lastIndexOf("\n", name) + 1);
  const lines: string[] = [];
  let end = start;
  for (let at = start; at < text.length; at = end + 1) {
    const found = text.indexOf("\n", at);
    const line = text.slice(at, found < 0 ? text.length : found);
    const depth = line.search(/\S/);
    if (depth >= 0 && depth <= indent && (literal || depth < indent || !line.startsWith("- ", depth))) break;
    end = at + line.length;
    lines.push(
      line.replace(BLOCK_LINE, (all, lead: string, member: string | undefined, value: string) => {
        if (literal) return depth < 0 ? all : lead + REDACTED;
        const describes = member !== undefined && verdictOf(member) === "reference";
        const stays = /^[|>]?[+-]?$/.test(value) || (verdict !== "payload" && (describes || isReference(value)));
        return stays ? all : all.slice(0, all.length - value.length) + REDACTED;
      }),
    );
  }
  return { start, end, text: lines.join("\n") };
}
