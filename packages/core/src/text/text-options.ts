import { parseDatePattern } from "../date-pattern.ts";
import { ErrantError, messageOf } from "../errors.ts";
import { option, readOptions, type OptionType, type OptionValues } from "../options.ts";
import { MAX_COLUMNS } from "./limits.ts";

export type ColumnKind = "string" | "double" | "long" | "boolean" | "date" | "timestamp" | "time";

// prettier-ignore
const KINDS = new Map<string, ColumnKind>([
  ["string", "string"], ["text", "string"], ["double", "double"], ["float", "double"],
  ["long", "long"], ["bigint", "long"], ["int", "long"], ["integer", "long"],
  ["boolean", "boolean"], ["date", "date"], ["timestamp", "timestamp"], ["time", "time"],
]);

// prettier-ignore
const NAMED_SEPARATORS = new Map([
  ["\\t", "\t"], ["tab", "\t"], ["comma", ","], ["semicolon", ";"], ["pipe", "|"], ["space", " "],
]);

const separator: OptionType<string> = {
  expects: 'text without line breaks, such as ";", "\\t" or "whitespace"',
  parse: (value) =>
    typeof value === "string" && /^[^\r\n]+$/.test(value) ? (NAMED_SEPARATORS.get(value) ?? value) : undefined,
};

const character: OptionType<string> = {
  expects: 'one character, or "" for none',
  parse: (value) => (typeof value === "string" && /^[^\r\n]?$/.test(value) ? value.replace("\0", "") : undefined),
};

const words: OptionType<string[]> = {
  expects: "text, or a list of texts",
  parse(value) {
    const parsed = [value].flat().map((word) => option.text.parse(word));
    return parsed.every((word) => word !== undefined) ? parsed : undefined;
  },
};

const timeColumns: OptionType<string[] | false> = {
  expects: 'columns, such as "Date,Time" or a list of names, or false',
  parse(value) {
    const names = option.boolean.parse(value) === false ? false : words.parse(value);
    return names && names.length === 0 ? undefined : names;
  },
};

const columnKinds: OptionType<Map<string, ColumnKind>> = {
  expects: `like { id: "string" } or "id:string,level:double", with types among ${[...new Set(KINDS.values())].join(", ")}`,
  parse(value) {
    if (typeof value !== "string" && (typeof value !== "object" || value === null)) return undefined;
    const pairs: [string, unknown][] =
      typeof value === "string"
        ? value.split(/(?<=:\s*[a-z]+\s*),/i).map((pair) => {
            const colon = pair.lastIndexOf(":");
            return [pair.slice(0, colon).trim(), colon < 0 ? "" : pair.slice(colon + 1)];
          })
        : Object.entries(value);
    const kinds = new Map<string, ColumnKind>();
    for (const [name, word] of pairs) {
      const kind = KINDS.get(String(word).trim().toLowerCase());
      if (kind === undefined) return undefined;
      kinds.set(name, kind);
    }
    return kinds;
  },
};

const OPTIONS = {
  header: option.boolean,
  skipRows: option.integer(0),
  keepAllRows: option.boolean,
  sep: separator,
  delimiter: separator,
  quote: character,
  escape: character,
  comment: character,
  encoding: option.text,
  charset: option.text,
  ignoreLeadingWhiteSpace: option.boolean,
  ignoreTrailingWhiteSpace: option.boolean,
  inferSchema: option.boolean,
  samplingRatio: option.number("a number above 0 and up to 1", (ratio) => ratio > 0 && ratio <= 1),
  types: columnKinds,
  preferDate: option.boolean,
  decimal: option.oneOf(".", ","),
  nullValue: words,
  nanValue: option.text,
  positiveInf: option.text,
  negativeInf: option.text,
  dayFirst: option.boolean,
  dateFormat: option.text,
  timestampFormat: option.text,
  timestamp: timeColumns,
  timeZone: option.timeZone,
  mode: option.oneOf("FAILFAST", "PERMISSIVE", "DROPMALFORMED"),
  maxColumns: option.number(
    `a whole number from 1 to ${MAX_COLUMNS}`,
    (n) => n % 1 === 0 && n >= 1 && n <= MAX_COLUMNS,
  ),
  // Spark needs telling about these. Here every line end, line breaks in quotes and compression are always understood.
  multiLine: option.boolean,
  lineSep: {
    expects: '"\\n", "\\r\\n" or "\\r"',
    parse: (end: unknown) => ["\n", "\r\n", "\r"].find((e) => e === end),
  },
  compression: option.oneOf("none", "gzip", "zstd"),
  enforceSchema: option.boolean,
};

export type TextOptions = Readonly<Omit<OptionValues<typeof OPTIONS>, "delimiter" | "charset">>;

export function invalidOption(problem: string, cause?: unknown): ErrantError {
  return new ErrantError("INVALID_OPTION", `The CSV reader: ${problem}`, { cause });
}

export function readTextOptions(given: object): TextOptions {
  if (Object.entries(given).some(([name, value]) => /^columnNameOfCorruptRecord$/i.test(name) && value !== undefined)) {
    throw invalidOption(
      "the option columnNameOfCorruptRecord is not supported, since the text of bad rows is not kept. Leave it out: " +
        "with the mode PERMISSIVE or DROPMALFORMED, notes() counts the bad rows and shows the first. " +
        "To find every bad value, set inferSchema to false and filter the text.",
    );
  }
  const { delimiter, charset, ...options } = readOptions("The CSV reader", OPTIONS, given);
  options.sep ??= delimiter;
  options.encoding ??= charset;
  if (options.quote !== "" && options.sep?.includes(options.quote ?? '"')) {
    throw invalidOption("the option sep must not hold the quote character. Set quote to another.");
  }
  for (const name of ["dateFormat", "timestampFormat"] as const) {
    try {
      parseDatePattern(options[name] ?? "");
    } catch (error) {
      throw invalidOption(`the option ${name} is not valid. ${messageOf(error)}`, error);
    }
  }
  return options;
}
