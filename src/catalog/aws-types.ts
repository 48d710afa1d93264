/** How AWS types are identified; compiled from the CloudFormation specification and `schema/aws/_identity.yaml`. */
export interface AwsTypes {
  /** Pattern over type names: their resources belong to no region. */
  readonly global: string;
  /** Resource Explorer's type names, where they cannot be told from the ARN. */
  readonly explorer: Readonly<Record<string, string>>;
  readonly types: Readonly<Record<string, AwsType>>;
}

export interface AwsType {
  /** The service field of the type's ARNs. */
  readonly service?: string;
  /** Pattern over the resource field of its ARNs. */
  readonly resource?: string;
  /** Turns that pattern's groups into the Cloud Control identifier. Absent when the ARN itself is used. */
  readonly identifier?: string;
  /** Pattern whose first group is the piece of an identifier that the ARN holds too. */
  readonly key?: string;
  /** The type's name is unique across regions, and a listing in one region may show the others'. */
  readonly anyRegion?: boolean;
}
