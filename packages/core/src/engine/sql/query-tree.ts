// Users' queries as DuckDB's own parser sees them, so that no spelling can slip past a check.
import { ErrantError } from "../../errors.ts";
import { listNames } from "../../names.ts";
import type { Run } from "../run.ts";
import { text } from "./quote.ts";

/** The members that matter here. A node has many more. */
export interface QueryNode {
  readonly type?: unknown;
  readonly class?: string;
  readonly alias?: string;
  readonly table_name?: string;
  readonly schema_name?: string;
  readonly catalog_name?: string;
  readonly function_name?: string;
  readonly function?: QueryNode;
  readonly cte_name?: string;
  readonly cte_map?: { readonly map: readonly { readonly key: string; readonly value: QueryNode }[] };
  readonly right?: QueryNode;
  readonly modifiers?: readonly QueryNode[];
  readonly group_expressions?: readonly QueryNode[];
  readonly aggregate_handling?: string;
}

interface Parsed {
  readonly error_type?: string;
  readonly error_message?: string;
  readonly statements?: readonly { readonly node: QueryNode }[];
}

const MAKE_ROWS_FROM_VALUES = ["unnest", "range", "generate_series", "json_each", "json_tree"];
const REACH_THE_ENGINE =
  /^(errant_|pg_|duckdb_|json_(de)?serialize|current_(setting|query)|get(env|variable|_block_size|_type)|format_type|nextval|currval|write_log|sleep)/i;

/** DuckDB ignores the case of ASCII letters only. */
export function foldCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

function childrenOf(node: QueryNode): QueryNode[] {
  return Object.values(node).filter((value): value is QueryNode => typeof value === "object" && value !== null);
}

export async function parseQuery(query: string, run: Run): Promise<QueryNode> {
  const [{ tree }] = await run.rows(`SELECT CAST(json_serialize_sql(${text(query)}) AS VARCHAR) AS tree`);
  // DuckDB prints numbers that JSON does not have.
  const json = (tree as string).replace(/"(?:[^"\\]|\\.)*"|(-?Infinity|NaN)/g, (match, odd) => (odd ? "null" : match));
  const { error_type, error_message, statements } = JSON.parse(json) as Parsed;
  if (statements?.length === 1) return statements[0].node;
  const problem =
    error_type === "parser"
      ? `cannot read the query as DuckDB's SQL: ${error_message}`
      : "the query must be exactly one SELECT";
  throw new ErrantError("INVALID_ARGUMENT", `sql: ${problem}.`);
}

/** Refuses a query that reads anything but these frames and its own WITH clauses. */
export function checkConfined(root: QueryNode, frames: readonly string[]): void {
  const refuse = (what: string): never => {
    throw new ErrantError(
      "INVALID_ARGUMENT",
      `sql: this query may read only ${listNames(frames)}, but it uses ${what}.`,
    );
  };
  const visit = (node: QueryNode, outer: readonly string[]): void => {
    // A WITH clause is known only after its own definition. Before that, its name could be a file's.
    const known = [...outer];
    for (const { key, value } of node.cte_map?.map ?? []) {
      visit(value, known);
      known.push(foldCase(key));
    }
    if (node.type === "BASE_TABLE") {
      const name = [node.catalog_name, node.schema_name, node.table_name].filter(Boolean).join(".");
      if (name !== node.table_name || !known.includes(foldCase(name))) refuse(JSON.stringify(name));
    }
    if (node.type === "SHOW_REF") refuse("SHOW, DESCRIBE or SUMMARIZE");
    const source = node.type === "TABLE_FUNCTION" ? String(node.function?.function_name) : undefined;
    if (source !== undefined && !MAKE_ROWS_FROM_VALUES.includes(foldCase(source))) refuse(`the function ${source}`);
    if (REACH_THE_ENGINE.test(node.function_name ?? "")) refuse(`the function ${node.function_name}`);
    for (const child of childrenOf(node)) {
      const recurs = node.type === "RECURSIVE_CTE_NODE" && child === node.right;
      if (child !== node.cte_map) visit(child, recurs ? [...known, foldCase(node.cte_name ?? "")] : known);
    }
  };
  visit(root, frames.map(foldCase));
}

/** Whether the order of the rows is left to chance. Choosing rows and computing columns keep it. */
export function losesOrder(node: QueryNode): boolean {
  if (node.modifiers?.some(({ type }) => type === "ORDER_MODIFIER")) return false;
  const shuffles =
    ["JOIN", "PIVOT", "SET_OPERATION_NODE", "RECURSIVE_CTE_NODE", "DISTINCT_MODIFIER"].includes(node.type as string) ||
    ["WINDOW", "SUBQUERY"].includes(node.class ?? "") ||
    node.aggregate_handling === "FORCE_AGGREGATES" ||
    Boolean(node.group_expressions?.length);
  return shuffles || childrenOf(node).some(losesOrder);
}

/** The names that a query gives with AS. */
export function aliasesIn(node: QueryNode): string[] {
  return [...(node.alias ? [foldCase(node.alias)] : []), ...childrenOf(node).flatMap(aliasesIn)];
}
