/** `usage`: the call, search or file is wrong. `failure`: the call was right and could not be carried out. */
export type Fault = "usage" | "failure";

/** An error meant for the user: the message gives cause and place, the remedy what to do next. */
export class SextantError extends Error {
  override readonly name: string = "SextantError";

  constructor(
    readonly fault: Fault,
    message: string,
    readonly remedy: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` that Node and the Neo4j driver put on their errors. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}
