/** The names closest to a mistyped one, best first; none if nothing is close. */
export function nearest(wanted: string, names: Iterable<string>, count = 3): string[] {
  const target = wanted.toLowerCase().slice(0, 100);
  const allowed = Math.max(1, Math.floor(target.length / 3));
  const ranked = [...new Set(names)]
    .map((name) => ({ name, distance: distanceTo(target, name.toLowerCase(), allowed) }))
    .filter(({ distance }) => distance <= allowed)
    .sort((a, b) => a.distance - b.distance || a.name.length - b.name.length || (a.name < b.name ? -1 : 1));
  const best = ranked[0]?.distance ?? 0;
  return ranked
    .filter(({ distance }) => distance <= best + 1)
    .slice(0, count)
    .map(({ name }) => name);
}

/** A name that holds all the words that were typed, as `aws_ec2_instance` holds `ec2` and `instance`, is close too. */
function distanceTo(target: string, name: string, allowed: number): number {
  const holdsWords = target.length >= 2 && target.split(/[_-]/).every((word) => name.includes(word));
  return Math.min(editDistance(target, name), holdsWords ? Math.min(allowed, 2) : Number.POSITIVE_INFINITY);
}

/** Insertions, deletions, substitutions and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const substitution = (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (older[j - 2] ?? i + j) + 1 : i + j;
      row.push(Math.min(substitution, swap, (previous[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1));
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length] ?? 0;
}

/** `Did you mean a or b? `, or nothing. */
export function didYouMean(wanted: string, names: Iterable<string>): string {
  const close = nearest(wanted, names);
  return close.length > 0 ? `Did you mean ${close.join(" or ")}? ` : "";
}
