/** Azure returns one id in varying case, so keys fold it. */
export function azureUid(id: string): string {
  return `azure/${id.toLowerCase().replace(/^\/+|\/+$/g, "")}`;
}

export interface AzureId {
  readonly subscription?: string;
  /** The id of the resource group that the resource is in, folded. */
  readonly group?: string;
  /** The id of the resource that this one is a child or an extension of. */
  readonly parent?: string;
  readonly type: string;
}

/** An id is pairs of segments: a scope, then `providers/<namespace>` and types with names, perhaps several times. */
export function parseId(id: string): AzureId | undefined {
  if (!/^\/(subscriptions|providers)\/[^/]/i.test(id)) return undefined;
  const segments = id.replace(/\/+$/, "").split("/").slice(1);
  const upTo = (count: number) => `/${segments.slice(0, count).join("/")}`;
  const is = (index: number, word: string) => segments[index]?.toLowerCase() === word;

  let type = "Microsoft.Resources";
  let lastResource: number | undefined;
  let parent: string | undefined;
  let namespaced = false;
  for (let index = 0; index < segments.length; index += 2) {
    if (is(index, "providers")) {
      type = segments[index + 1] ?? "";
      namespaced = true;
    } else {
      type += `/${segments[index]}`;
      parent = lastResource === undefined ? undefined : upTo(lastResource);
      if (namespaced) lastResource = index + 2;
    }
  }
  const inSubscription = is(0, "subscriptions");
  return {
    subscription: inSubscription ? segments[1]?.toLowerCase() : undefined,
    group: inSubscription && is(2, "resourcegroups") && segments.length > 4 ? upTo(4).toLowerCase() : undefined,
    parent,
    type,
  };
}
