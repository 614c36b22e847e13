// Small pieces of the command's sentences.

const MOST_NAMES = 12;

/** The library's ways out, and the flags that do the same. */
const FLAG_PHRASES: readonly (readonly [RegExp, string])[] = [
  [/^The engine: (?:the option )?/, ""],
  [/(?:the option )?\bmemoryLimit\b/g, "--memory-limit"],
  [/^timeZone\b/, "--time-zone"],
  [/^threads\b/, "--threads"],
  [/\b([Ss]et|[Ww]ith|[Uu]se) the option (?=\w)/g, "$1 --option "],
  [/mode: "overwrite" \(--overwrite in the command\)/, "--overwrite"],
  [/before loading \(--import FILE in the command\)/, "with --import FILE"],
  [/would run as a formula\.$/, "$& Turn that off with --no-escape-formulas."],
  [/set handleInvalid to "skip"(.*) or "keep"/, "use --param handleInvalid=skip$1 or handleInvalid=keep"],
];

/** Rewords a message from the library for someone who has only the command. */
export function inFlags(message: string): string {
  return FLAG_PHRASES.reduce((text, [phrase, flag]) => text.replace(phrase, flag), message);
}

export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function percent(share: number): string {
  return `${Number((100 * share).toPrecision(2))}%`;
}

export function quoteNames(names: readonly string[]): string {
  const shown = names.slice(0, MOST_NAMES).map((name) => `"${name}"`);
  return shown.join(", ") + (names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : "");
}
