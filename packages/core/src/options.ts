import { describeValue, ErrantError } from "./errors.ts";
import { indexOfName, suggestNames } from "./names.ts";

/** How one option is read. `parse` gives undefined for a value that it refuses. */
export interface OptionType<T> {
  readonly expects: string;
  parse(value: unknown): T | undefined;
}

export type OptionValues<Types> = { [Name in keyof Types]?: Types[Name] extends OptionType<infer T> ? T : never };

const text: OptionType<string> = {
  expects: "text",
  parse: (value) => (typeof value === "string" ? value : typeof value === "number" ? String(value) : undefined),
};

const boolean: OptionType<boolean> = {
  expects: "true or false",
  parse(value) {
    const word = String(value).trim().toLowerCase();
    return word === "true" ? true : word === "false" ? false : undefined;
  },
};

const timeZone: OptionType<string> = {
  expects: 'a zone name such as "UTC" or "Europe/Berlin"',
  parse(value) {
    // Asking Intl costs tens of milliseconds the first time.
    if (value === "UTC") return value;
    if (typeof value !== "string") return undefined;
    try {
      return new Intl.DateTimeFormat("en", { timeZone: value }).resolvedOptions().timeZone;
    } catch {
      return undefined;
    }
  },
};

function number(expects: string, accepts: (value: number) => boolean): OptionType<number> {
  return {
    expects,
    parse(value) {
      const parsed = typeof value === "string" && value.trim() !== "" ? Number(value) : value;
      return typeof parsed === "number" && accepts(parsed) ? parsed : undefined;
    },
  };
}

function integer(min: number): OptionType<number> {
  return number(`a whole number from ${min}`, (value) => Number.isSafeInteger(value) && value >= min);
}

function oneOf<const Choice extends string>(...choices: Choice[]): OptionType<Choice> {
  return {
    expects: `one of ${choices.join(", ")}`,
    parse: (value) => (typeof value === "string" ? choices[indexOfName(value, choices)] : undefined),
  };
}

/** For a value that is taken as it is. */
function accepting<T>(expects: string, accepts: (value: unknown) => boolean): OptionType<T> {
  return { expects, parse: (value) => (accepts(value) ? (value as T) : undefined) };
}

export const option = { text, boolean, timeZone, number, integer, oneOf, accepting };

/** Checks options against their types. Names match in any letter case, and values may be text, as in Spark. */
export function readOptions<Types extends Record<string, OptionType<unknown>>>(
  subject: string,
  types: Types,
  given: object,
): OptionValues<Types> {
  const names = Object.keys(types);
  const values: Record<string, unknown> = {};
  for (const [typed, value] of Object.entries(given)) {
    if (value === undefined) continue;
    const name = names[indexOfName(typed, names)] as string | undefined;
    if (name === undefined) {
      const help = suggestNames(typed, names, "options", Infinity);
      throw new ErrantError("INVALID_OPTION", `${subject} has no option ${JSON.stringify(typed)}. ${help}`);
    }
    values[name] = types[name].parse(value);
    if (values[name] === undefined) {
      const problem = `the option ${name} must be ${types[name].expects}, but is ${describeValue(value)}`;
      throw new ErrantError("INVALID_OPTION", `${subject}: ${problem}.`);
    }
  }
  return values as OptionValues<Types>;
}
