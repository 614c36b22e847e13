// Small pieces of the command's sentences.

const MOST_NAMES = 12;

/** The library's ways out, and the flags that do the same. */
const FLAG_PHRASES: readonly (readonly [RegExp, string])[] = [
  [/^The engine: (?:the option )?/, ""],
  [/(?:the option |the engine's )?\bmemoryLimit\b/g, "--memory-limit"],
  [/<stream>/g, "standard input"],
  [/^timeZone\b/, "--time-zone"],
  [/^threads\b/, "--threads"],
  [
    /(column ("(?:[^"\\]|\\.)*"): ("(?:[^"\\]|\\.)*") [^"]*)Correct it, name it in the option nullValue, or make the column a string with the option types\./,
    "$1Correct it, read it as missing with --option nullValue=$3, or read the column as text with --option types=$2:string.",
  ],
  [/(--option (?:nullValue|types)=)"([\w.-]+)"/g, "$1$2"],
  [
    /The option mode can drop such rows \(DROPMALFORMED\) or fill in nulls \(PERMISSIVE\)/,
    "--option mode=DROPMALFORMED drops such rows, and --option mode=PERMISSIVE reads what is bad as missing",
  ],
  [/\b([Ss]et) the option (dayFirst|samplingRatio) to (true|1)\b/g, "$1 --option $2=$3"],
  [/\bThe option sheet picks/, "--option sheet=NAME picks"],
  [/\b([Cc]heck|in) the option (?=\w)/g, "$1 --option "],
  [/\b([Ss]et|[Ww]ith|[Uu]se) the option (?=\w)/g, "$1 --option "],
  [/mode: "overwrite" \(--overwrite in the command\)/, "--overwrite"],
  [/before loading \(--import FILE in the command\)/, "with --import FILE"],
  [/would run as a formula\.$/, "$& Turn that off with --no-escape-formulas."],
  [/set handleInvalid to "skip"(.*) or "keep"/, "use --param handleInvalid=skip$1 or handleInvalid=keep"],
  [/^Simple(?:Fit|Detect)MultivariateAnomaly(?=:| has )/, "mvad"],
  [
    /widen startTime and endTime, or lower slidingWindow/,
    "widen --train-start and --train-end, or lower --param slidingWindow",
  ],
  [/Leave such sensors out of inputCols/, "Leave such sensors out with --exclude"],
  [/Resample to a longer interval, or leave such sensors out\./, "Consider leaving them out with --exclude."],
  [/set alignMode to Outer/, "use --param alignMode=Outer"],
  [
    /^The stream's state (.*)\. Start without it.*/,
    "The state in --state $1. Delete that file or choose another, and history builds up again.",
  ],
  [/Call setPaddingValue/, "Give it with --param paddingValue=N"],
];

/** Rewords a message from the library for someone who has only the command. */
export function inFlags(message: string): string {
  return FLAG_PHRASES.reduce((text, [phrase, flag]) => text.replace(phrase, flag), message);
}

/** Zero is kept for rows that are not flagged. */
export function formatSeverity(severity: number): string {
  return (severity > 0 ? Math.max(severity, 0.01) : 0).toFixed(2);
}

export function quoteNames(names: readonly string[]): string {
  const shown = names.slice(0, MOST_NAMES).map((name) => `"${name}"`);
  return shown.join(", ") + (names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : "");
}

/** A time as the clock in a zone shows it, such as 2024-03-31 18:30:00. */
export function formatTime(time: Date, timeZone: string): string {
  // Sweden writes times in the order of ISO 8601.
  const clock =
    timeZone === "UTC" ? time.toISOString().slice(0, -5).replace("T", " ") : time.toLocaleString("sv-SE", { timeZone });
  return time.getUTCMilliseconds() === 0 ? clock : clock + time.toISOString().slice(-5, -1);
}

export function formatValue(value: unknown): string {
  return value instanceof Date ? value.toISOString() : String(value);
}

/** Such as "machine m7", or "" for no group. */
export function describeGroup(group: Readonly<Record<string, unknown>>): string {
  return Object.entries(group)
    .map(([name, value]) => `${name} ${formatValue(value)}`)
    .join(", ");
}

/** Text as it would be typed after a flag. */
export function asArgument(text: string): string {
  return /^[\p{L}\d_.,-]+$/u.test(text) ? text : JSON.stringify(text);
}
