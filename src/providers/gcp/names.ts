export const RESOURCE_MANAGER = "//cloudresourcemanager.googleapis.com/";

/** `//compute.googleapis.com/projects/p/…` without its service: Cartography's partial URI. */
export function relativeName(name: string): string {
  return name.replace(/^\/\/[^/]+\//, "");
}

/** `projects`, `folders` or `organizations`, if the name is that of one. */
export function hierarchyOf(name: string): string | undefined {
  return /^\/\/cloudresourcemanager\.googleapis\.com\/(projects|folders|organizations)\/[^/]+$/.exec(name)?.[1];
}

export function gcpUid(name: string): string {
  return `gcp/${name.replace(/^\/\//, "")}`;
}

/** Documents refer to resources by URL or by relative name; assets are named `//service/…`. */
export function fullName(reference: string, service: string): string | undefined {
  if (reference.startsWith("//")) return reference;
  const relative = /(?:^|\/)((?:projects|folders|organizations)\/.+)$/.exec(reference)?.[1];
  return relative && `//${service}/${relative}`;
}

/** A zone is its region's name with a letter added. Multi-regions such as `us` count as regions. */
export function regionAndZone(location: string): { region: string; zone?: string } {
  const name = location.slice(location.lastIndexOf("/") + 1).toLowerCase();
  const region = /^([a-z]+-[a-z]+\d+)-[a-z]$/.exec(name)?.[1];
  return region ? { region, zone: name } : { region: name || "global" };
}
