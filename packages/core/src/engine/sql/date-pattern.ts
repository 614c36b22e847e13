import { badPattern, parseDatePattern, type PatternPart } from "../../date-pattern.ts";
import { text } from "./quote.ts";

const MAX_READINGS = 64;

/** The strftime code that prints a field as Spark does, where there is one. */
function codeOf(letter: string, count: number): string | undefined {
  const numeric = ({ d: "d", H: "H", h: "I", m: "M", s: "S" } as Record<string, string | undefined>)[letter];
  if (numeric) return count === 1 ? `%-${numeric}` : `%${numeric}`;
  if (letter === "M" || letter === "L") return ["%-m", "%m", "%b", "%B"][count - 1];
  if (letter === "y") return ["%Y", "%y", "%Y", "%Y"][count - 1];
  if (letter === "D") return ["%-j", undefined, "%j"][count - 1];
  if (letter === "E") return count === 4 ? "%A" : "%a";
  if (letter === "S") return count === 3 ? "%g" : count === 6 ? "%f" : undefined;
  return letter === "a" ? "%p" : undefined;
}

function padded(number: string, width: number): string {
  return `printf('%0${width}d', ${number})`;
}

function offsetText(seconds: string, letter: string, count: number): string {
  const hours = `CASE WHEN ${seconds} < 0 THEN '-' ELSE '+' END || ${padded(`abs(${seconds}) // 3600`, 2)}`;
  const minutes = padded(`abs(${seconds}) // 60 % 60`, 2);
  const forms = [`nullif(${minutes}, '00')`, minutes, `':' || ${minutes}`];
  const offset = `concat(${hours}, ${forms[letter === "Z" ? 1 : count - 1]})`;
  return letter === "X" ? `CASE WHEN ${seconds} = 0 THEN 'Z' ELSE ${offset} END` : offset;
}

/** A moment as the clock on the wall shows it, with that clock's zone. */
export interface LocalTime {
  /** SQL of type TIMESTAMP. */
  readonly clock: string;
  /** SQL for the seconds east of UTC. */
  readonly offset: string;
  readonly zone: string;
}

function computedField({ clock, offset, zone }: LocalTime, letter: string, count: number): string {
  switch (letter) {
    case "G":
      return `(${count === 4 ? "['Before Christ', 'Anno Domini']" : "['BC', 'AD']"})[era(${clock}) + 1]`;
    case "y":
      return padded(`year(${clock})`, count);
    case "D":
      return padded(`dayofyear(${clock})`, count);
    case "Q":
    case "q":
      if (count === 4) return `(['1st', '2nd', '3rd', '4th'])[quarter(${clock})] || ' quarter'`;
      return count === 3 ? `'Q' || quarter(${clock})` : padded(`quarter(${clock})`, count);
    case "F":
      return padded(`(day(${clock}) - 1) % 7 + 1`, count);
    case "k":
      return padded(`(hour(${clock}) + 23) % 24 + 1`, count);
    case "K":
      return padded(`hour(${clock}) % 12`, count);
    case "S":
      return `rpad(left(strftime(${clock}, '%f'), ${count}), ${count}, '0')`;
    case "V":
      return text(zone);
    default:
      return offsetText(offset, letter, count);
  }
}

function flatten(parts: readonly PatternPart[]): Exclude<PatternPart, { kind: "optional" }>[] {
  return parts.flatMap((part) => (part.kind === "optional" ? flatten(part.parts) : [part]));
}

/** SQL that prints a time by one of Spark's patterns. */
export function formatTime(time: LocalTime, pattern: string): string {
  const pieces: string[] = [];
  let codes = "";
  const flush = (): void => {
    if (codes) pieces.push(`strftime(${time.clock}, ${text(codes)})`);
    codes = "";
  };
  for (const part of flatten(parseDatePattern(pattern))) {
    const code = part.kind === "text" ? part.text.replaceAll("%", "%%") : codeOf(part.letter, part.count);
    if (code !== undefined) codes += code;
    else if (part.kind === "field") {
      flush();
      pieces.push(computedField(time, part.letter, part.count));
    }
  }
  flush();
  return `CASE WHEN ${time.clock} IS NOT NULL THEN ${pieces.join(" || ") || "''"} END`;
}

/** The strptime formats that together read what one of Spark's patterns reads, longest first. */
export function strptimeFormats(pattern: string): string[] {
  const readings = (part: PatternPart): string[] => {
    if (part.kind === "text") return [part.text.replaceAll("%", "%%")];
    if (part.kind === "optional") return [...sequence(part.parts), ""];
    if (part.letter === "S") return [part.count > 6 ? "%n" : "%f"];
    if (part.letter === "X") return ["%z", "Z"];
    if (part.letter === "x" || part.letter === "Z") return ["%z"];
    const code = part.letter === "V" ? "%Z" : codeOf(part.letter, part.count);
    if (code === undefined)
      throw badPattern(pattern, `holds "${part.letter.repeat(part.count)}", which cannot be read`);
    return [code];
  };
  const sequence = (parts: readonly PatternPart[]): string[] =>
    parts.reduce(
      (heads, part) => {
        const tails = readings(part);
        if (heads.length * tails.length > MAX_READINGS) throw badPattern(pattern, "has too many optional sections");
        return heads.flatMap((head) => tails.map((tail) => head + tail));
      },
      [""],
    );
  return sequence(parseDatePattern(pattern));
}
