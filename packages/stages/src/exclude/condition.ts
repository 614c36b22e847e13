// Reads a condition such as "rpm < 10 or mode = 'off'". The text never reaches the engine as SQL, and its grammar
// has no way to name a table or a file, so a condition from a saved model can see nothing but its own row.
import { abs, type Column, describeValue, ErrantError, lit } from "@errant/core";

const TOKEN =
  /\s*('(?:[^']|'')*'|"(?:[^"]|"")+"|`[^`]+`|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[\p{L}_][\p{L}\p{N}_.]*|[<>!=]=|<>|\S)/giu;
const MOST_TOKENS = 1000;

type Operators = ReadonlyMap<string, (left: Column, right: Column) => Column>;

function operators(
  methods: Record<
    string,
    "or" | "and" | "eq" | "neq" | "lt" | "leq" | "gt" | "geq" | "plus" | "minus" | "multiply" | "divide"
  >,
): Operators {
  return new Map(Object.entries(methods).map(([token, method]) => [token, (left, right) => left[method](right)]));
}

const OR = operators({ or: "or" });
const AND = operators({ and: "and" });
const COMPARISONS = operators({
  "=": "eq",
  "==": "eq",
  "!=": "neq",
  "<>": "neq",
  "<": "lt",
  "<=": "leq",
  ">": "gt",
  ">=": "geq",
});
const SUMS = operators({ "+": "plus", "-": "minus" });
const PRODUCTS = operators({ "*": "multiply", "/": "divide" });

class Parser {
  private readonly text: string;
  private readonly stage: string;
  private readonly columnOf: (name: string) => Column;
  private readonly tokens: string[];
  private position = 0;

  constructor(text: string, stage: string, columnOf: (name: string) => Column) {
    this.text = text;
    this.stage = stage;
    this.columnOf = columnOf;
    this.tokens = [...text.matchAll(TOKEN)].map(([, token]) => token);
  }

  whole(): Column {
    if (this.tokens.length > MOST_TOKENS) this.refuse(`it has more than ${MOST_TOKENS} parts`);
    const condition = this.either();
    if (this.position < this.tokens.length) this.unexpected();
    return condition;
  }

  private either(): Column {
    return this.chain(OR, () => this.chain(AND, () => this.negation()));
  }

  private negation(): Column {
    return this.takes("not") ? this.negation().not() : this.test();
  }

  private test(): Column {
    const value = this.chain(COMPARISONS, () => this.sum());
    const asksForNull = this.takes("is");
    const isNegated = this.takes("not");
    const result = asksForNull ? this.after("null", value.isNull()) : this.membership(value);
    if (!result && isNegated) this.unexpected();
    return (isNegated ? result?.not() : result) ?? value;
  }

  private membership(value: Column): Column | undefined {
    if (this.takes("between")) return value.between(this.after("and", this.sum()), this.sum());
    if (!this.takes("in")) return undefined;
    const items = this.after("(", [] as Column[]);
    do items.push(this.sum());
    while (this.takes(","));
    return this.after(")", value.isIn(items));
  }

  private sum(): Column {
    return this.chain(SUMS, () => this.chain(PRODUCTS, () => this.operand()));
  }

  private operand(): Column {
    if (this.takes("-")) return lit(0).minus(this.operand());
    if (this.takes("(")) return this.after(")", this.either());
    if (this.tokens[this.position + 1] === "(" && this.takes("abs")) return abs(this.operand());
    if (this.takes("true")) return lit(true);
    if (this.takes("false")) return lit(false);
    const token = this.tokens[this.position] ?? "";
    if (!/^([\p{L}_\d]|['"`.].)/su.test(token)) this.unexpected();
    this.position++;
    const quoted = (): string => token.slice(1, -1).replaceAll(token[0].repeat(2), token[0]);
    if (/^[\d.]/.test(token)) return lit(Number(token));
    if (token.startsWith("'")) return lit(quoted());
    return this.columnOf(/^["`]/.test(token) ? quoted() : token);
  }

  private chain(joins: Operators, next: () => Column): Column {
    let left = next();
    for (let join = joins.get(this.peek()); join; join = joins.get(this.peek())) {
      this.position++;
      left = join(left, next());
    }
    return left;
  }

  private peek(): string {
    return this.tokens[this.position]?.toLowerCase() ?? "";
  }

  private takes(token: string): boolean {
    if (this.peek() !== token) return false;
    this.position++;
    return true;
  }

  /** Gives `result` once the next token has proved to be this one. */
  private after<Result>(token: string, result: Result): Result {
    return this.takes(token) ? result : this.unexpected();
  }

  private unexpected(): never {
    const token = this.tokens[this.position] as string | undefined;
    this.refuse(token === undefined ? "it ends too soon" : `${describeValue(token)} is out of place`);
  }

  private refuse(reason: string): never {
    const allowed = `Use columns ("in double quotes" if need be), numbers, 'text', comparisons, + - * /, abs, and, or, not, between, in and is null.`;
    throw new ErrantError(
      "INVALID_PARAM",
      `${this.stage}: cannot read the condition ${describeValue(this.text)}: ${reason}. ${allowed}`,
    );
  }
}

export function parseCondition(text: string, stage: string, columnOf: (name: string) => Column): Column {
  return new Parser(text, stage, columnOf).whole();
}

export function columnsInCondition(text: string, stage: string): string[] {
  const names = new Set<string>();
  parseCondition(text, stage, (name) => {
    names.add(name);
    return lit(null);
  });
  return [...names];
}
