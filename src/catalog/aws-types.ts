/** How AWS types are identified; compiled from the CloudFormation specification and `schema/aws/_identity.yaml`. */
export interface AwsTypes {
  /** Pattern over type names: their resources belong to no region. */
  readonly global: string;
  /** Resource Explorer's type names, where they cannot be told from the ARN. */
  readonly explorer: Readonly<Record<string, string>>;
  /** Pattern over the global types that are served from us-west-2. */
  readonly global_in_oregon: string;
  readonly types: Readonly<Record<string, AwsType>>;
  /** `schema/aws/_children.yaml`, by the child's type. */
  readonly children: Readonly<Record<string, { readonly of: string; readonly list?: string }>>;
  /** The type that an id with each prefix names. */
  readonly ids: Readonly<Record<string, string>>;
  /** For each type, the paths that the specification marks as holding the identifier of another type. */
  readonly marked: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

export interface AwsType {
  /** The service field of the type's ARNs. */
  readonly service?: string;
  /** Pattern over the resource field of its ARNs. */
  readonly resource?: string;
  /**
   * Makes the Cloud Control identifier from that pattern's groups (`$1`) and from `{arn}`, `{partition}`, `{region}`,
   * `{account}` and `{domain}`. Absent or empty where the ARN cannot give it.
   */
  readonly identifier?: string;
  /** Further forms of ARN, or further identifiers to try. */
  readonly also?: readonly { readonly resource: string; readonly identifier: string }[];
  /** What `identifier` gives serves as a key only: Cloud Control wants another, found by listing the type. */
  readonly look_up?: boolean;
  /** A type with the same ARNs. A resource has one uid under both, and is read as either. */
  readonly twin_of?: string;
  /** Pattern whose first group is the piece of an identifier that the ARN holds too. */
  readonly key?: string;
  /** The type's name is unique across regions, and a listing in one region may show the others'. */
  readonly anyRegion?: boolean;
}

/** What may be done with a type's properties. Each path is a JSON pointer, with `*` for any element of a list. */
export interface AwsProperties {
  readonly taggable: boolean;
  readonly readOnly: readonly string[];
  readonly createOnly: readonly string[];
  /** Some changes to these need a new resource. */
  readonly conditional: readonly string[];
}
