import { compiledSchema } from "./compiled.js";
import { deriveKind } from "./derive.js";
import type { Cloud, Field, FieldType, FixKind, Kind, Schema } from "./kind.js";

/** A kind that has been loaded into the graph. */
export interface RecordedKind {
  readonly name: string;
  readonly cloud: Cloud;
  readonly type?: string;
}

/** The declared kinds, and those derived for the further types that a graph holds. */
export class Catalog {
  private readonly byName = new Map<string, Kind>();
  private readonly byType = new Map<string, Kind[]>();
  private readonly derived = new Map<string, Kind>();
  private readonly declaredNames: ReadonlySet<string>;
  private readonly recorded: ReadonlySet<string>;

  constructor(
    recorded: readonly RecordedKind[] = [],
    readonly fixKinds: readonly FixKind[] = [],
    private readonly schema: Schema = compiledSchema(),
    private readonly hasSyncedAws = true,
  ) {
    for (const kind of schema.kinds) {
      this.byName.set(kind.name, kind);
      for (const type of kind.types) {
        const key = typeKey(kind.cloud, type);
        this.byType.set(key, [...(this.byType.get(key) ?? []), kind]);
      }
    }
    this.declaredNames = new Set(schema.kinds.flatMap((kind) => [kind.name, ...kind.labels]));
    this.recorded = new Set(recorded.map(({ name }) => name));
    for (const { name, cloud, type } of recorded) {
      if (type === undefined || this.byName.has(name)) continue;
      const kind = this.forType(cloud, type, () => false);
      if (!kind.declared) this.byName.set(kind.name, kind);
    }
  }

  get digest(): string {
    return this.schema.digest;
  }

  get kinds(): Kind[] {
    return [...this.byName.values()];
  }

  get baseNames(): string[] {
    return Object.keys(this.schema.bases);
  }

  kind(name: string): Kind | undefined {
    return this.byName.get(name);
  }

  /** For names that the schema itself gives, which the build has checked. */
  declaredKind(name: string): Kind {
    const kind = this.byName.get(name);
    if (kind === undefined) throw new Error(`The schema has no kind ${name}`);
    return kind;
  }

  baseFields(name: string): Readonly<Record<string, FieldType>> | undefined {
    return Object.hasOwn(this.schema.bases, name) ? this.schema.bases[name] : undefined;
  }

  /** Whether the graph has ever been given a resource of this kind. */
  holds(kind: Kind): boolean {
    return this.recorded.has(kind.name);
  }

  /** Whether the graph's sources can give the field. */
  supplies({ from, needsSync, analysed = false }: Field): boolean {
    return analysed || (from !== undefined && (this.hasSyncedAws || !needsSync));
  }

  /** The kinds that a kind name, base kind or label stands for. Undefined when it is none of these. */
  matching(name: string): Kind[] | undefined {
    const found = this.kinds.filter(
      (kind) =>
        kind.name === name ||
        kind.bases.includes(name) ||
        kind.labels.includes(name) ||
        (name === `${kind.cloud}_resource` && !kind.part),
    );
    if (found.length > 0 || this.baseFields(name)) return found;
    const renamed = this.schema.kinds.filter((kind) => this.derivedNamesOf(kind).includes(name));
    return renamed.length > 0 ? renamed : undefined;
  }

  /** The labels that the kinds with these had before they were declared, and that their history may have. */
  formerLabels(labels: readonly string[]): string[] {
    const kinds = this.schema.kinds.filter((kind) => kind.labels.some((label) => labels.includes(label)));
    return kinds.flatMap(({ cloud, types }) => types.flatMap((type) => this.derive(cloud, type).labels));
  }

  /** The names that its types had before they were declared. A search that uses one keeps working. */
  private derivedNamesOf({ cloud, types }: Kind): string[] {
    return types.map((type) => this.derive(cloud, type)).flatMap(({ name, labels }) => [name, ...labels]);
  }

  /** `meets` evaluates the `when` of kinds that share a type. */
  forType(source: Cloud, type: string, meets: (condition: string) => boolean): Kind {
    // Cloud Asset Inventory lists the objects of Google's Kubernetes clusters.
    const cloud = source === "gcp" && /^([\w.-]+\.)?k8s\.io\//.test(type) ? "kubernetes" : source;
    const declared = this.byType.get(typeKey(cloud, type)) ?? [];
    return declared.find(({ when }) => when === undefined || meets(when)) ?? this.derive(cloud, type);
  }

  private derive(cloud: Cloud, type: string): Kind {
    const key = typeKey(cloud, type);
    let kind = this.derived.get(key);
    if (kind === undefined) {
      kind = deriveKind(cloud, cloud === "azure" ? type.toLowerCase() : type, this.schema.clouds[cloud]);
      if ([kind.name, ...kind.labels].some((name) => this.declaredNames.has(name))) {
        kind = { ...kind, name: `${kind.name}_other`, labels: kind.labels.map((label) => `${label}Other`) };
      }
      this.derived.set(key, kind);
    }
    return kind;
  }
}

function typeKey(cloud: Cloud, type: string): string {
  return `${cloud} ${cloud === "azure" || cloud === "oci" ? type.toLowerCase() : type}`;
}
