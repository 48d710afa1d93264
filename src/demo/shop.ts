// The made-up company whose estate the demo shows. Its addresses are from the ranges reserved for documentation.

export type Stage = "prod" | "dev";

export interface Service {
  readonly name: string;
  readonly team: string;
  readonly port: number;
  /** In production; development runs one. */
  readonly machines: number;
  readonly diskSize: number;
}

export const SERVICES: readonly Service[] = [
  { name: "web", team: "storefront", port: 8080, machines: 4, diskSize: 20 },
  { name: "orders", team: "checkout", port: 8443, machines: 3, diskSize: 50 },
  { name: "search", team: "storefront", port: 9200, machines: 3, diskSize: 200 },
  { name: "batch", team: "data", port: 7077, machines: 2, diskSize: 100 },
];

export function machineNames({ name, machines }: Service, stage: Stage): string[] {
  return Array.from({ length: stage === "prod" ? machines : 1 }, (_, index) => `${name}-${stage}-${index + 1}`);
}

export function tagsFor(stage: Stage, team?: string): Record<string, string> {
  return team ? { env: stage, owner: team } : { env: stage };
}

/** A day from 2022 to 2025, different for neighbouring numbers. */
export function createdAt(serial: number): string {
  return new Date(Date.UTC(2022, 0, 10 + ((serial * 397) % 1400), 9, 30)).toISOString();
}
