export const NOW = new Date("2025-03-01T12:00:00Z");

export const NUMBERS = [0, 1, 1, 2, 3, 10, 80, 443, -1, 1.5, 0.25];
export const WORDS = [
  ...["web", "Web", "web-1", "db_prod", "prod", "a b", "a.b/c", "", "ops@example.org", "Éa", "éa"],
  ...["1", "10", "80", "1.5", "1.50", "007", "true", "null", 'say "web"', "back\\slash", "two\nlines web", "x:1"],
];
export const TIMES = [
  ...["2025-02-28T12:00:00Z", "2025-02-28T14:00:00+02:00", "2025-03-01T01:00:00+0200", "2025-01-30T12:00:00Z"],
  ...["2024-02-29", "2024-02-29T23:30:00.250Z", "2022-03-02T12:00:00", "2025-03-02 08:15:00", "2025-03-01T11:30:00Z"],
];
const NO_TIMES = ["2025-02-30T00:00:00Z", "2023-02-29", "2025-13-01", "2025-01-01T25:00:00Z", "yesterday", "-30d"];
export const ADDRESSES = [
  ...["10.0.0.1", "10.0.3.7", "10.0.255.255", "10.1.0.0", "192.168.1.1", "0.0.0.0", "255.255.255.255"],
  ...["2001:db8::1", "2001:DB8:0:1::", "2001:db9:0:0:0:0:0:1", "::", "::1", "::ffff:10.0.0.1", "fe80::a:b"],
];
const NO_ADDRESSES = [
  "10.0.0",
  "10.0.0.256",
  "10.0.0.0/8",
  "010.0.0.1",
  "2001:db8::1::2",
  "1:2:3:4:5:6:7",
  "1:2:3:4::5:6:7:8",
];
export const KEYS = ["x", "y", "z", "a.b"];
export const TAG_KEYS = ["env", "owner", "cost center", "until"];

export const time = (dice) => dice.pick(dice.chance(0.85) ? TIMES : NO_TIMES);
export const address = (dice) => dice.pick(dice.chance(0.85) ? ADDRESSES : NO_ADDRESSES);

export function scalar(dice) {
  return dice.oneOf(
    [6, () => dice.pick(NUMBERS)],
    [6, () => dice.pick(WORDS)],
    [2, () => dice.chance(0.5)],
    [1, () => time(dice)],
    [1, () => address(dice)],
  );
}

/** An object with each of the members by the given chance. */
export function objectOf(dice, share, makers) {
  const present = Object.entries(makers).filter(() => dice.chance(share));
  return Object.fromEntries(present.map(([key, make]) => [key, make()]));
}

export function json(dice, depth = 2) {
  const inner = () => json(dice, depth - 1);
  return dice.oneOf(
    [6, () => scalar(dice)],
    [1, () => null],
    [depth > 0 ? 3 : 0, () => dice.some(0, 3, inner)],
    [depth > 0 ? 2 : 0, () => objectOf(dice, 0.4, Object.fromEntries(KEYS.map((key) => [key, inner])))],
  );
}

export function tags(dice) {
  const word = () => dice.pick(WORDS.slice(0, dice.chance(0.6) ? 3 : undefined));
  const keys = dice.chance(0.5) ? TAG_KEYS : TAG_KEYS.toReversed();
  return objectOf(dice, 0.45, Object.fromEntries(keys.map((key) => [key, key === "until" ? () => time(dice) : word])));
}

/** The members that nothing declares. Unless `nested`, a property can hold each of them. */
export function undeclared(dice, nested) {
  const item = () =>
    objectOf(dice, 0.75, {
      x: () => dice.pick(NUMBERS.slice(0, 4)),
      y: () => json(dice, 1),
      z: () => dice.some(0, 2, () => scalar(dice)),
      ip: () => address(dice),
    });
  return objectOf(dice, 0.7, {
    x: () => scalar(dice),
    y: () => (nested ? json(dice) : dice.some(0, 3, () => dice.pick(WORDS))),
    ip: () => (dice.chance(0.7) ? address(dice) : dice.some(0, 2, () => address(dice))),
    seen: () => time(dice),
    ...(nested && { items: () => dice.some(0, 3, () => (dice.chance(0.9) ? item() : json(dice, 1))) }),
  });
}
