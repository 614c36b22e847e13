// Numbers as messages and notes show them.

/** A whole number with commas, whatever the machine's locale. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Two digits, and a third where two would make nearly all look like all. */
export function percent(share: number): string {
  const isNearlyAll = share > 0.99 && share < 1;
  return `${isNearlyAll ? Math.floor(1000 * share + 1e-9) / 10 : Number((100 * share).toPrecision(2))}%`;
}
