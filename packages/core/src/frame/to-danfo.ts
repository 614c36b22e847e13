import { valuesOf } from "../arrow/values.ts";
import { columnsOf } from "../arrow/batch.ts";
import { namesOf } from "../arrow/schema.ts";
import * as actions from "../engine/actions.ts";
import { ErrantError, messageOf } from "../errors.ts";
import type { ActionOptions } from "./action-options.ts";

/** The part of a Danfo.js DataFrame that Errant relies on. Its own types are not named, since it may be absent. */
export interface DanfoFrame {
  readonly columns: readonly string[];
  /** An array of values for each row. */
  readonly values: readonly unknown[];
}

interface Danfo {
  readonly DataFrame: new (rows: unknown[][], options: { columns: string[] }) => DanfoFrame;
}

// In a variable, so that bundlers do not look for it.
const PACKAGE: string = "danfojs-node";

async function loadDanfo(): Promise<Danfo> {
  try {
    const loaded = (await import(PACKAGE)) as Danfo & { default?: Danfo };
    return loaded.default ?? loaded;
  } catch (cause) {
    const problem = `toDanfo needs the package ${PACKAGE}, which could not be loaded (${messageOf(cause).split("\n")[0]})`;
    throw new ErrantError("UNSUPPORTED", `${problem}. Install it with: npm install ${PACKAGE}`, { cause });
  }
}

export async function toDanfo(frame: actions.Frame, options: ActionOptions | undefined): Promise<DanfoFrame> {
  const danfo = await loadDanfo();
  const { schema, parts } = await actions.gather(frame, options, (batch) => {
    const columns = columnsOf(batch).map(valuesOf);
    return Array.from({ length: batch.numRows }, (_, row) => columns.map((values) => values[row]));
  });
  return new danfo.DataFrame(parts.flat(), { columns: namesOf(schema.fields) });
}
