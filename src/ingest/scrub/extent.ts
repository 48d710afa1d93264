/** Where an assignment stands in a text. */
export interface Assignment {
  /** Where its name starts. */
  name: number;
  /** Where its value starts. */
  value: number;
  /** The value may hold blanks, as in YAML and ini files. */
  spaced: boolean;
  quotedName: boolean;
}

const LOOKBACK = 200;
const END_OF_LINE = /[\r\n]|$/g;
const END_OF_MEMBER = /[\r\n,}]|$/g;
const END_OF_PARAMETER = /[\s&]|$/g;
const END_OF_SETTING = /[\r\n]|;(?=[\w ]{1,40}=|\s|["']?$)|$/g;
const END_OF_WORD = /(?<!\\)\s|;(?=[\w ]{1,40}=|\s|["']?$)|$/g;
/** The same ends, for an assignment that stands inside quotes. */
const WITHIN_QUOTES = new Map(
  [END_OF_LINE, END_OF_MEMBER, END_OF_PARAMETER, END_OF_SETTING, END_OF_WORD].flatMap((end) =>
    ['"', "'"].map((quote) => [quote + end.source, new RegExp(`${quote}(?![\\w$])|${end.source}`, "g")] as const),
  ),
);

/** The span of an assignment's value, without its quotes. In doubt it is the longer one. */
export function extentOf(text: string, assignment: Assignment): [start: number, end: number] {
  const { value } = assignment;
  const first = text.charAt(value);
  const enclosing = assignment.quotedName ? "" : openQuoteBefore(text, assignment.name);
  // The quote closes a prompt: `echo "Password: " >&2`.
  if (first === enclosing && /^[\s,;)]?$/.test(text.charAt(value + 1))) return [value, value];
  const quote = /^(?:"""|'''|\\{0,7}["'])/.exec(text.slice(value, value + 8))?.[0];
  if (quote) return [value + quote.length, closingQuote(text, value + quote.length, quote)];
  if (first === "{" || first === "[") {
    const closed = closingBracket(text, value);
    return [value, assignment.quotedName ? closed : endOfBareValue(text, assignment, closed, enclosing)];
  }
  return [value, endOfBareValue(text, assignment, value, enclosing)];
}

function endOfBareValue(text: string, assignment: Assignment, from: number, enclosing: string): number {
  const before = text.charAt(assignment.name - 1);
  let end = END_OF_WORD;
  if (assignment.spaced) end = assignment.quotedName ? END_OF_MEMBER : END_OF_LINE;
  else if (before === "?" || before === "&") end = END_OF_PARAMETER;
  else if (text[assignment.name] !== "-" && ["", ";", enclosing].includes(before)) end = END_OF_SETTING;
  else if (before === "\n" && !/^\$\{?\w+\}? /.test(text.slice(from, from + 80))) end = END_OF_SETTING;
  end = WITHIN_QUOTES.get(enclosing + end.source) ?? end;
  end.lastIndex = from;
  return end.exec(text)?.index ?? text.length;
}

function openQuoteBefore(text: string, index: number): string {
  const before = text.slice(Math.max(0, index - LOOKBACK), index);
  let open = "";
  for (let at = before.lastIndexOf("\n") + 1; at < before.length; at++) {
    const char = before.charAt(at);
    if (char === open) open = "";
    else if (open === "" && (char === '"' || char === "'")) open = char;
  }
  return open;
}

function closingQuote(text: string, from: number, quote: string): number {
  for (let at = text.indexOf(quote, from); at >= 0; at = text.indexOf(quote, at + 1)) {
    // A doubled quote is an escaped one in YAML, SQL and PowerShell.
    if (quote.length === 1 && text[at + 1] === quote) at++;
    else if (text[at - 1] !== "\\") return at;
  }
  return text.length;
}

function closingBracket(text: string, from: number): number {
  let depth = 0;
  for (let at = from; at < text.length; at++) {
    const char = text[at];
    if (char === '"') at = closingQuote(text, at + 1, char);
    else if (char === "{" || char === "[") depth++;
    else if ((char === "}" || char === "]") && --depth === 0) return at + 1;
  }
  return text.length;
}
