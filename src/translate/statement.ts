import { doubtsAboutAnswers, type Topic } from "../catalog/answers.js";
import { SearchError } from "../language/search-error.js";
import type { Span, Warning } from "../language/tree.js";
import { type Bindable, isPlainName, literal } from "./quote.js";
import type { Vocabulary } from "./vocabulary.js";

export interface TranslateOptions {
  readonly now: Date;
  /** The keys that relative paths start from. */
  readonly section: readonly string[];
  /** Makes an unknown field an error. */
  readonly strict: boolean;
  /** Writes values into the text, for a person to paste. What Sextant itself runs always has parameters. */
  readonly inline: boolean;
  /** Only what identifies each resource will be shown, and these properties, so the rest need not be fetched. */
  readonly brief?: readonly string[];
  /** A search for resources ends without a RETURN, with a row for each as `node`, merged ones included. */
  readonly drawn?: boolean;
}

/** What all parts of one statement share: its parameters, its variable names, its warnings. */
export class Statement {
  readonly parameters: Record<string, Bindable> = {};
  readonly warnings: Warning[] = [];
  /** The analyses whose answers it reads. */
  readonly topics = new Set<Topic>();
  /** The kinds whose records do not give some field that it reads. */
  readonly uncollected = new Set<string>();
  /** It reads a document, field or relationship that nodes from Fix do not have. */
  needsRecords = false;
  /** The variables that stand for past versions, which have their labels in a property. */
  readonly pastVersions = new Set<string>();
  private readonly bound = new Map<string, string>();
  private readonly counts = new Map<string, number>();

  constructor(
    readonly vocabulary: Vocabulary,
    readonly options: TranslateOptions,
  ) {}

  /** Whether kinds that the graph does not hold may be left out. A statement that is pasted may be kept for long. */
  get isForHeldKinds(): boolean {
    return !this.options.inline && !this.vocabulary.hasFix;
  }

  bind(value: Bindable): string {
    const text = literal(value);
    if (this.options.inline) return text;
    const name = this.bound.get(text) ?? `p${this.bound.size}`;
    this.bound.set(text, name);
    this.parameters[name] = value;
    return `$${name}`;
  }

  variable(prefix: string): string {
    const count = (this.counts.get(prefix) ?? 0) + 1;
    this.counts.set(prefix, count);
    return `${prefix}${count}`;
  }

  /** A key of the user's choosing. */
  key(holder: string, name: string): string {
    return `${holder}[${this.bind(name)}]`;
  }

  /** A field that the vocabulary knows is written out, so that the planner can use an index on it. */
  property(node: string, name: string): string {
    return isPlainName(name) && this.vocabulary.isField(name) ? `${node}.${name}` : this.key(node, name);
  }

  /** Gives `value` a name within one expression, so that its text is not repeated. */
  let(value: string, body: (name: string) => string): string {
    if (/^[\w.$]+$/.test(value)) return body(value);
    const name = this.variable("v");
    return `[${name} IN [${value}] | ${body(name)}][0]`;
  }

  warn(span: Span, message: string, isOfData = false): void {
    if (!this.warnings.some((warning) => warning.message === message)) this.warnings.push({ span, message, isOfData });
  }

  /** The search rests on what the analyses have found. */
  usesAnswers(span: Span, ...topics: Topic[]): void {
    for (const topic of topics) this.topics.add(topic);
    for (const doubt of doubtsAboutAnswers(this.vocabulary.answers, topics)) this.warn(span, doubt, true);
  }

  /** Something that is probably a slip of the finger, and would otherwise read as "nothing found". */
  doubt(span: Span, message: string, remedy: string): void {
    if (this.options.strict) throw new SearchError(span, message, remedy);
    this.warn(span, `${message} ${remedy}`);
  }
}
