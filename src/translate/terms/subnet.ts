import ipaddr from "ipaddr.js";
import type { Statement } from "../statement.js";
import { mayBe, type Value } from "../values/value.js";

const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const V4 = String.raw`${OCTET}(?:\.${OCTET}){3}`;
const GROUP = "[0-9a-fA-F]{1,4}";
const TAIL = `(?:${GROUP}:){0,7}(?:${GROUP}|${V4})`;
const V6 = `${TAIL}|(?:${GROUP}(?::${GROUP}){0,6})?::(?:${TAIL})?`;

/** Addresses are compared as numbers (IPv4) or as 32 hexadecimal digits (IPv6), in plain Cypher. */
export function inSubnet(statement: Statement, value: Value, cidr: string): string {
  if (!mayBe(value, "string")) return "false";
  const [address, prefix] = ipaddr.parseCIDR(cidr);
  const isV4 = address.kind() === "ipv4";
  const free = BigInt((isV4 ? 32 : 128) - prefix);
  const first = (address.toByteArray().reduce((sum, byte) => (sum << 8n) + BigInt(byte), 0n) >> free) << free;
  const bound = (number: bigint) => statement.bind(isV4 ? number : number.toString(16).padStart(32, "0"));
  return statement.let(value.cypher(), (text) => {
    const comparable = isV4 ? v4Number(statement, text) : v6Digits(statement, text);
    const inRange = statement.let(
      comparable,
      (one) => `${bound(first)} <= ${one} <= ${bound(first + (1n << free) - 1n)}`,
    );
    return `CASE WHEN ${text} =~ ${statement.bind(isV4 ? V4 : V6)} THEN ${inRange} END`;
  });
}

function v4Number(statement: Statement, text: string): string {
  const [sum, octet] = [statement.variable("v"), statement.variable("e")];
  return `reduce(${sum} = 0, ${octet} IN split(${text}, '.') | ${sum} * 256 + toInteger(${octet}))`;
}

/** Null where the address has too many or too few groups. */
function v6Digits(statement: Statement, text: string): string {
  const [half, group, octet, digits, bytes] = ["e", "e", "e", "v", "v"].map((prefix) => statement.variable(prefix));
  const hex = (number: string) => `substring('0123456789abcdef', ${number}, 1)`;
  const byte = `${hex(`toInteger(${octet}) / 16`)} + ${hex(`toInteger(${octet}) % 16`)}`;
  const dotted = `reduce(${bytes} = '', ${octet} IN split(${group}, '.') | ${bytes} + ${byte})`;
  const padded = `CASE WHEN ${group} = '' THEN '' WHEN ${group} CONTAINS '.' THEN ${dotted} ELSE right('000' + ${group}, 4) END`;
  const halves = `[${half} IN split(toLower(${text}), '::') | reduce(${digits} = '', ${group} IN split(${half}, ':') | ${digits} + ${padded})]`;
  return statement.let(halves, (both) => {
    const length = `size(${both}[0]) + size(${both}[1])`;
    const filled = `${both}[0] + left('${"0".repeat(32)}', 32 - (${length})) + ${both}[1]`;
    return `CASE WHEN size(${both}) = 1 AND size(${both}[0]) = 32 THEN ${both}[0] WHEN ${length} < 32 THEN ${filled} END`;
  });
}
