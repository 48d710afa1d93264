import { isIP } from "node:net";

function prefixOfMask(mask: string): number | undefined {
  const bits = mask.split(".").map((octet) => Number(octet).toString(2).padStart(8, "0"));
  return /^(1*)0*$/.exec(bits.join(""))?.[1]?.length;
}

/** The range as `address/prefix`, also for a lone address or an IPv4 netmask; undefined for anything else. */
export function normalCidr(text: string): string | undefined {
  const [address = "", suffix, ...rest] = text.split("/");
  const version = isIP(address);
  if (version === 0 || address.includes("%") || rest.length > 0) return undefined;
  const width = version === 4 ? 32 : 128;
  if (suffix === undefined) return `${address}/${width}`;
  if (/^\d{1,3}$/.test(suffix)) return Number(suffix) <= width ? `${address}/${Number(suffix)}` : undefined;
  const prefix = version === 4 && isIP(suffix) === 4 ? prefixOfMask(suffix) : undefined;
  return prefix === undefined ? undefined : `${address}/${prefix}`;
}
