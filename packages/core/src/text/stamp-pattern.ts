import { parseDatePattern, type PatternPart } from "../date-pattern.ts";
import { monthNumber, type Stamp } from "./stamps.ts";
import { invalidOption, type TextOptions } from "./text-options.ts";

export type StampParser = (cell: string) => Stamp | undefined;

const OFFSET = "Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?";

const WIDTH_CHOICES: Partial<Record<string, number>> = { y: 1, a: 1, D: 3, S: 9, E: 12 };
const MAX_WAYS = 100_000;

function fieldSource(letter: string, count: number): string | undefined {
  if (letter === "y") return count === 2 ? "\\d\\d" : "\\d{4}";
  if ("ML".includes(letter) && count > 2) return "\\p{L}{3,10}";
  if ("MLdHhms".includes(letter)) return "\\d\\d?";
  if ("XxZ".includes(letter)) return OFFSET;
  return ({ D: "\\d{1,3}", S: "\\d{1,9}", a: "[ap]m", E: "\\p{L}{1,12}" } as Record<string, string | undefined>)[
    letter
  ];
}

/** How many ways a regular expression may have to try, since fields with no separator can share out the text. */
function waysToMatch(parts: readonly PatternPart[]): number {
  return parts.reduce((ways, part, index) => {
    if (part.kind === "optional") return ways * (waysToMatch(part.parts) + 1);
    const next = parts.at(index + 1);
    if (part.kind === "text" || (next?.kind === "text" && /^[^\p{L}\d]/u.test(next.text))) return ways;
    const isName = "ML".includes(part.letter) && part.count > 2;
    return ways * (isName ? 8 : (WIDTH_CHOICES[part.letter] ?? 2));
  }, 1);
}

function toStamp(fields: Partial<Record<string, string>>, pattern: string): Stamp | undefined {
  const { y, D, d = "1", H, h, m = "0", s = "0", S = "", a } = fields;
  const monthText = fields.M ?? fields.L ?? "1";
  // Spark puts every two-digit year in this century.
  const year = Number(y) + (y?.length === 2 ? 2000 : 0);
  let [month, day] = [Number(monthText) || (monthNumber(monthText) ?? 0), Number(d)];
  if (D !== undefined) {
    const moment = new Date(Date.UTC(year, 0, Number(D)));
    if (moment.getUTCFullYear() !== year) return undefined;
    [month, day] = [moment.getUTCMonth() + 1, moment.getUTCDate()];
  }
  const hour = h !== undefined && a ? (Number(h) % 12) + (/p/i.test(a) ? 12 : 0) : Number(H ?? h ?? 0);
  if (hour > 23 || Number(h) > 12 || Number(m) > 59 || Number(s) > 59) return undefined;
  const zone = fields.X ?? fields.x ?? fields.Z;
  const [, sign = "+", hours = "0", minutes = "0"] = /([+-])(\d\d):?(\d\d)?/.exec(zone ?? "") ?? [];
  const offset = zone === undefined ? undefined : Number(`${sign}1`) * (Number(hours) * 3600 + Number(minutes) * 60);
  const clock = { seconds: hour * 3600 + Number(m) * 60 + Number(s), fraction: S, offset };
  // Other readers of patterns agree with this one only on numbers and full years.
  const isCommon = y?.length === 4 && year >= 1000 && S.length <= 6 && !/MMM|LLL|[ED]|S{7}|'Z'/.test(pattern);
  return {
    date: y === undefined ? undefined : [year, month, day],
    order: "ymd",
    clock: (H ?? h) === undefined ? undefined : clock,
    pattern: isCommon && (h === undefined || (a && Number(h) > 0)) ? pattern : undefined,
  };
}

function parserOf(pattern: string): StampParser {
  const letters: string[] = [];
  const sourceOf = (part: PatternPart): string => {
    if (part.kind === "text") return part.text.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&");
    if (part.kind === "optional") return `(?:${part.parts.map(sourceOf).join("")})?`;
    const source = fieldSource(part.letter, part.count);
    if (source === undefined) throw invalidOption(`"${part.letter}" in the pattern "${pattern}" cannot be read.`);
    letters.push(part.letter);
    // Without separators, only their widths tell the fields apart.
    return `(${part.count === 2 && /MMdd|ddMM|HHmm/.test(pattern) ? source.replace("\\d\\d?", "\\d\\d") : source})`;
  };
  const parts = parseDatePattern(pattern);
  if (waysToMatch(parts) > MAX_WAYS) {
    throw invalidOption(
      `the pattern "${pattern}" can be read in too many ways. Use fewer fields or optional sections.`,
    );
  }
  const form = new RegExp(`^${parts.map(sourceOf).join("")}$`, "iu");
  if (!letters.includes("y") && letters.some((letter) => "MLdD".includes(letter))) {
    throw invalidOption(`the pattern "${pattern}" has no year. Read the column as text, and add the year to it.`);
  }
  return (cell) => {
    const match = form.exec(cell);
    if (!match) return undefined;
    const fields: Partial<Record<string, string>> = {};
    letters.forEach((letter, index) => (fields[letter] ??= match[index + 1]));
    return toStamp(fields, pattern);
  };
}

/** Reads dates and times by the options timestampFormat and dateFormat, if either is set. */
export function patternParser({ timestampFormat, dateFormat }: TextOptions): StampParser | undefined {
  const [first, second] = [timestampFormat, dateFormat].flatMap((pattern) => (pattern ? [parserOf(pattern)] : []));
  return timestampFormat && dateFormat ? (cell) => first(cell) ?? second(cell) : first;
}
