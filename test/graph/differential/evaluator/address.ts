function bitsOfV4(text) {
  const octets = text.split(".");
  if (octets.length !== 4 || !octets.every((octet) => /^(0|[1-9]\d{0,2})$/.test(octet) && octet < 256))
    return undefined;
  return octets.map((octet) => Number(octet).toString(2).padStart(8, "0")).join("");
}

function bitsOfGroups(text, endsAddress) {
  const groups = text === "" ? [] : text.split(":");
  const bits = groups.map((group, place) => {
    if (/^[0-9a-f]{1,4}$/i.test(group)) return Number.parseInt(group, 16).toString(2).padStart(16, "0");
    return endsAddress && place === groups.length - 1 ? bitsOfV4(group) : undefined;
  });
  return bits.includes(undefined) ? undefined : bits.join("");
}

function bitsOfV6(text) {
  const halves = text.split("::").map((half, place, all) => bitsOfGroups(half, place === all.length - 1));
  if (halves.length > 2 || halves.includes(undefined)) return undefined;
  const [head, tail] = halves;
  if (tail === undefined) return head.length === 128 ? head : undefined;
  return head.length + tail.length < 128 ? head.padEnd(128 - tail.length, "0") + tail : undefined;
}

const bitsOf = (text) => (text.includes(":") ? bitsOfV6(text) : bitsOfV4(text));

export function inSubnet(value, cidr) {
  if (Array.isArray(value)) return value.some((item) => !Array.isArray(item) && inSubnet(item, cidr));
  if (typeof value !== "string") return false;
  const [base, length] = cidr.split("/");
  const [address, network] = [bitsOf(value), bitsOf(base)];
  return address?.length === network.length && address.startsWith(network.slice(0, Number(length)));
}
