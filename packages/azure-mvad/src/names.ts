function loosely(name: string): string {
  return name.normalize("NFC").trim().replace(/\s+/g, " ").toLowerCase();
}

/** As a frame finds a column: spelled exactly, or else the only one that differs just in letter case or spaces. */
export function matchName(name: string, names: readonly string[]): string | undefined {
  if (names.includes(name)) return name;
  const sought = loosely(name);
  const alike = names.filter((other) => loosely(other) === sought);
  return alike.length === 1 ? alike[0] : undefined;
}
