import { indexOfName } from "../names.ts";

/** Which values a parameter takes. */
export interface ParamType<Value> {
  /** Completes "must be …" in messages and in the reference. */
  readonly expects: string;
  /** The value to keep, or undefined to refuse it. */
  check(value: unknown): Value | undefined;
  /** Reads text from a command line, before `check`. */
  fromText?(text: string): unknown;
}

interface Traits<Value> {
  readonly default?: Value;
  readonly isOptional?: boolean;
  readonly isSecret?: boolean;
  readonly staysWithEstimator?: boolean;
}

/** A parameter's declaration. `Given` is what its setter takes, and `Value` what its getter gives. */
export class Param<Value = unknown, Given = Value> {
  declare readonly given?: Given;
  readonly help: string;
  readonly type: ParamType<Value>;
  readonly traits: Traits<Value>;

  constructor(help: string, type: ParamType<Value>, traits: Traits<Value> = {}) {
    this.help = help;
    this.type = type;
    this.traits = traits;
  }

  default(value: Value): Param<Value, Given> {
    return new Param(this.help, this.type, { ...this.traits, default: value });
  }

  /** May stay unset. Without this or a default, reading an unset parameter is an error. */
  optional(): Param<Value | undefined, Given> {
    return new Param(this.help, this.type, { ...this.traits, isOptional: true });
  }

  /** Is never saved or printed. */
  secret(): Param<Value, Given> {
    return new Param(this.help, this.type, { ...this.traits, isSecret: true });
  }

  /** Does not pass from an estimator to its model. */
  notInherited(): Param<Value, Given> {
    return new Param(this.help, this.type, { ...this.traits, staysWithEstimator: true });
  }
}

/** `min` and `max` are allowed themselves; `above` and `below` are not. */
export interface Range {
  readonly min?: number;
  readonly above?: number;
  readonly max?: number;
  readonly below?: number;
}

function numberType(kind: string, isKind: (value: unknown) => boolean, range: Range): ParamType<number> {
  const { min = -Infinity, above = -Infinity, max = Infinity, below = Infinity } = range;
  const bounds = Object.entries({ "at least": min, above, "at most": max, below }).filter(([, bound]) =>
    Number.isFinite(bound),
  );
  const inRange = (value: number): boolean => value >= min && value > above && value <= max && value < below;
  return {
    expects: [kind, bounds.map((bound) => bound.join(" ")).join(" and ")].filter(Boolean).join(", "),
    check: (value) => (isKind(value) && inRange(value as number) ? (value as number) : undefined),
    fromText: (text) => (text.trim() === "" || Number.isNaN(Number(text)) ? text : Number(text)),
  };
}

function isName(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}

/** Declares parameters, as in `param.integer("Trees to grow", { min: 1 }).default(100)`. */
export const param = {
  custom: <Value, Given = Value>(help: string, type: ParamType<Value>): Param<Value, Given> => new Param(help, type),

  number: (help: string, range: Range = {}): Param<number> =>
    new Param(help, numberType("a number", Number.isFinite, range)),

  integer: (help: string, range: Range = {}): Param<number> =>
    new Param(help, numberType("a whole number", Number.isSafeInteger, range)),

  boolean: (help: string): Param<boolean> =>
    new Param(help, {
      expects: "true or false",
      check: (value) => (typeof value === "boolean" ? value : undefined),
      fromText: (text) => (/^(true|false)$/i.test(text) ? text.toLowerCase() === "true" : text),
    }),

  text: (help: string): Param<string> =>
    new Param(help, { expects: "text", check: (value) => (typeof value === "string" ? value : undefined) }),

  /** One of some words, which may be given in any letter case. */
  oneOf: <const Choice extends string>(
    help: string,
    choices: readonly Choice[],
  ): Param<Choice, Choice | Lowercase<Choice>> =>
    new Param(help, {
      expects: `one of ${choices.join(", ")}`,
      check: (value) => (typeof value === "string" ? choices[indexOfName(value, choices)] : undefined),
    }),

  column: (help: string): Param<string> =>
    new Param(help, { expects: "a column name", check: (value) => (isName(value) ? value : undefined) }),

  columns: (help: string, { min = 1 } = {}): Param<string[], readonly string[]> =>
    new Param(help, {
      expects: `a list of ${min > 0 ? `${min} or more ` : ""}different column names`,
      check: (value) =>
        Array.isArray(value) && value.every(isName) && value.length >= min && new Set(value).size === value.length
          ? [...value]
          : undefined,
      fromText: (text) => text.split(",").filter(Boolean),
    }),
};
