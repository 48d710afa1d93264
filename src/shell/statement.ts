/** Where a search stands after its last character. */
export interface Reading {
  /** The text with what is in quotes blanked, so that nothing there is taken for syntax. */
  readonly bare: string;
  /** The places of the brackets that are open. */
  readonly open: readonly number[];
  /** The place of a quote that is open. */
  readonly quote?: number;
}

export function read(text: string): Reading {
  let quote: number | undefined;
  const bare = text.replace(
    /(["'`])(?:\\.|(?!\1).)*(\1|$)/gs,
    (whole: string, mark: string, end: string, at: number) => {
      if (end === "") quote = at;
      return mark + "_".repeat(whole.length - 1 - end.length) + end;
    },
  );
  const open: number[] = [];
  for (const { 0: bracket, index } of bare.matchAll(/[()[\]{}]/g)) {
    if ("([{".includes(bracket)) open.push(index);
    else open.pop();
  }
  return { bare, open, quote };
}

/** Whether another line must follow. A search may end in an arrow, so there it takes a backslash. */
export function isUnfinished(text: string): boolean {
  const { bare, open, quote } = read(text);
  return quote !== undefined || open.length > 0 || /(?:\b(?:and|or|not)|[,|\\]|\):)\s*$/.test(bare);
}

/** The lines of one statement as one line. A break inside quotes stays. */
export function joined(lines: readonly string[]): string {
  return lines
    .reduce((text, line) =>
      read(text).quote === undefined ? `${text.replace(/\s*\\?\s*$/, "")} ${line.trimStart()}` : `${text}\n${line}`,
    )
    .trim();
}
