// Joins a row, as it was given, with its results in one line of JSON.
import type { Row } from "@errant/core";
import { renamedInputs, type RowResults } from "../output/results.ts";

/** A string with the colon that makes it a key, a brace, or space between values. */
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]|\s+/g;

export function rowWithResults(row: Row, results: RowResults): string {
  const renamed = renamedInputs(Object.keys(row));
  const inputs = Object.entries(row).map(([name, value]): [string, unknown] => [renamed.get(name) ?? name, value]);
  return JSON.stringify({ ...Object.fromEntries(inputs), ...results });
}

/** Works on the text of `row`, since parsing rounds a number with more digits than a double keeps. */
export function jsonWithResults(text: string, row: Row, results: RowResults): string {
  const names = Object.keys(row);
  const renamed = renamedInputs(names);
  let depth = 0;
  const given = text.replace(TOKEN, (token, quoted?: string, colon?: string) => {
    if (token === "{") depth++;
    else if (token === "}") depth--;
    if (quoted === undefined || colon === undefined) return token.trim();
    const name = depth === 1 && renamed.size > 0 ? renamed.get(JSON.parse(quoted) as string) : undefined;
    return `${name === undefined ? quoted : JSON.stringify(name)}:`;
  });
  return given.slice(0, -1) + (names.length > 0 ? "," : "") + JSON.stringify(results).slice(1);
}
