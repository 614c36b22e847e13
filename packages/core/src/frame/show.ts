import { concatBatches } from "../arrow/batch.ts";
import type { ActionOptions } from "./action-options.ts";
import { checkCount } from "./arguments.ts";
import type { DataFrame } from "./data-frame.ts";
import { formatBatch } from "./table-text.ts";

export interface ShowOptions extends ActionOptions {
  /** The widest a cell may be (default 20), or false to show cells whole. */
  readonly truncate?: number | boolean;
  readonly vertical?: boolean;
}

export async function showFrame(
  frame: DataFrame,
  rows = 20,
  settings: ShowOptions | number | boolean = {},
): Promise<string> {
  checkCount(rows, "show's row count", 0);
  const options = typeof settings === "object" ? settings : { truncate: settings };
  const { truncate = true, vertical = false } = options;
  const { schema, batches } = await frame.limit(rows + 1).toArrow(options);
  const layout = { rows, truncate: truncate === true ? 20 : Number(truncate), vertical };
  return formatBatch(concatBatches(schema.fields, batches), { ...layout, timeZone: frame.timeZone });
}
