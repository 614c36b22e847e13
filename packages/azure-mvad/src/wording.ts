import { inspect } from "node:util";

/** A value as it should appear inside a message. */
export function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 200));
  return inspect(value, { depth: 0, maxArrayLength: 10, maxStringLength: 200, breakLength: Infinity });
}

export function listed(names: readonly string[], most = 10): string {
  const rest = names.length > most ? ` and ${names.length - most} more` : "";
  return names.slice(0, most).map(shown).join(", ") + rest;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
