export function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  map: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

export async function mapInTurn<From, To>(
  record: Readonly<Record<string, From>>,
  map: (value: From, key: string) => Promise<To>,
): Promise<Record<string, To>> {
  const entries: [string, To][] = [];
  for (const [key, value] of Object.entries(record)) entries.push([key, await map(value, key)]);
  return Object.fromEntries(entries);
}
