/** Two swapped letters count as one edit. */
function editDistance(a: string, b: string): number {
  let beforeThat: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const current = [i];
    for (let j = 1; j <= b.length; j++) {
      current[j] = Math.min(previous[j] + 1, current[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (isSwap) current[j] = Math.min(current[j], beforeThat[j - 2] + 1);
    }
    [beforeThat, previous] = [previous, current];
  }
  return previous[b.length];
}

function loosely(name: string): string {
  return name.normalize("NFC").trim().replace(/\s+/g, " ").toLowerCase();
}

/** The position of a name: spelled exactly, or else the only one that differs just in letter case or spaces. */
export function indexOfName(name: string, names: readonly string[]): number {
  const exact = names.indexOf(name);
  if (exact >= 0) return exact;
  const loose = names.map(loosely);
  const first = loose.indexOf(loosely(name));
  return first === loose.lastIndexOf(loosely(name)) ? first : -1;
}

export function nearestName(name: string, names: readonly string[]): string | undefined {
  const typed = loosely(name).slice(0, 100);
  const distances = names.map((candidate) => editDistance(typed, loosely(candidate).slice(0, 100)));
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  return least <= Math.max(1, typed.length * 0.4) ? names[distances.indexOf(least)] : undefined;
}

export function listNames(names: readonly string[], most = 20): string {
  const shown = names.slice(0, most).map((name) => JSON.stringify(name));
  return shown.join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");
}

/** The way out of a misspelt name, as in `Did you mean "b"? The columns are "a", "b".` */
export function suggestNames(name: string, names: readonly string[], plural: string, most?: number): string {
  if (names.length === 0) return `There are no ${plural}.`;
  const nearest = nearestName(name, names);
  const guess = nearest === undefined ? "" : `Did you mean ${JSON.stringify(nearest)}? `;
  return `${guess}The ${plural} are ${listNames(names, most)}.`;
}

/** The spelling that `names` has for a name, as a frame would find the column. */
export function matchName(name: string, names: readonly string[]): string | undefined {
  return names[indexOfName(name, names)];
}
