export const START = Date.UTC(2024, 0, 1);

/** The time so many minutes after START. */
export const minute = (count) => new Date(START + count * 60_000);

export const range = (length, make = (index) => index) => Array.from({ length }, (_, index) => make(index));

/** Repeatable standard normal noise. */
export function noise(seed) {
  let state = seed;
  const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

export const valuesOf = async (df, name) => (await df.collect()).map((row) => row[name]);
