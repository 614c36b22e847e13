// Cuts Spark's SQL into tokens, and spells names and literals as DuckDB does.
import { describeValue, ErrantError } from "@errant/core";

/** A token, or the parts between two brackets. */
export type Part = string | Part[];

const TOKEN =
  /\s+|--.*|\/\*[^]*?\*\/|`(?:[^`]|``)*`|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\w*|\w+|<=>|[<>=!]=|<>|\|\||[^]/gi;
const SYMBOLS = /^(?:[-+*/%=<>,.()]|[<>=!]=|<>|\|\|)$/;
const NUMBER = /^((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([dl]?)$/i;

export function untranslatable(what: string): ErrantError {
  const problem = `Its SQLTransformer uses ${what}, which may mean something else outside Spark`;
  const advice = "Save the model without that stage, and put a SQLTransformer in DuckDB's SQL in its place.";
  return new ErrantError("UNSUPPORTED", `${problem}. ${advice}`);
}

function quoted(text: string, mark: string): string {
  return `${mark}${text.replaceAll(mark, mark + mark)}${mark}`;
}

function textLiteral(token: string): string {
  const text = token.slice(1, -1).replace(/\\(['"])/g, "$1");
  if (text.includes("\\")) throw untranslatable(`a backslash in ${describeValue(text)}`);
  return quoted(text, "'");
}

function respelt(token: string): Part[] {
  if (/^`[^]*`$/.test(token)) return [quoted(token.slice(1, -1).replaceAll("``", "`"), '"')];
  if (/^['"]./s.test(token)) return [textLiteral(token)];
  if (token === "<=>") return ["IS", "NOT", "DISTINCT", "FROM"];
  const [, digits, suffix] = NUMBER.exec(token) ?? [];
  if (suffix) return [`CAST(${digits} AS ${suffix.toLowerCase() === "d" ? "DOUBLE" : "BIGINT"})`];
  if (digits || SYMBOLS.test(token) || /^[a-z_]\w*$/i.test(token)) return [token];
  throw untranslatable(describeValue(token));
}

export function partsOf(statement: string): Part[] {
  const tokens = (statement.replace(/;\s*$/, "").match(TOKEN) ?? []).filter((token) => !/^(\s|--|\/\*)/.test(token));
  const open: Part[][] = [[]];
  for (const [index, token] of tokens.entries()) {
    if (/^['"]/.test(token) && /^['"]/.test(tokens[index + 1] ?? "")) throw untranslatable("two texts side by side");
    if (token === "(") open.push([]);
    else if (token !== ")") open[open.length - 1].push(...respelt(token));
    else if (open.length > 1) open[open.length - 2].push(open.pop() as Part[]);
    else throw new Error("its SQL closes a bracket that is not open");
  }
  if (open.length !== 1) throw new Error("its SQL leaves a bracket open");
  return open[0];
}

/** A part in capitals, for comparing with keywords. */
export function wordOf(part: Part | undefined): string {
  return typeof part === "string" ? part.toUpperCase() : "";
}
