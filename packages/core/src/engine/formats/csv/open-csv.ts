import { fileList, identifier } from "../../sql/quote.ts";
import type { OpenFiles } from "../format.ts";

export const openCsv: OpenFiles = async (paths, _options, context) => {
  const types = "['BOOLEAN', 'BIGINT', 'DOUBLE', 'DATE', 'TIMESTAMPTZ', 'VARCHAR']";
  const from = `read_csv(${fileList(paths)}, auto_type_candidates = ${types}, hive_partitioning = false)`;
  const fields = await context.describe(`SELECT * FROM ${from}`);
  const columns = fields.map((field) => identifier(field.name));
  return { fields, notes: [], checksValues: true, scan: () => Promise.resolve({ from, columns }) };
};
