import { asStep, col, type DataFrame } from "@errant/core";
import type { Context } from "../context.ts";
import { STANDARD_OUTPUT } from "../flags.ts";
import type { Input } from "../input/input.ts";
import { freeName, namesIn } from "../input/names.ts";
import { Tally } from "../tally.ts";
import { plural, quoteNames } from "../wording.ts";
import { renamedInputs, RESULT_NAMES, type Scored } from "./results.ts";
import type { Counts } from "./summary.ts";

/** The input's columns and the results. `isAnomaly` passes through the tally, which saves a pass for the counts. */
async function outputRows(scored: Scored, input: Input, tally: Tally, context: Context): Promise<DataFrame> {
  const schema = await scored.frame.schema({ signal: context.signal });
  // A user's stage may have dropped some.
  const names = namesIn(input.schema).filter((name) => namesIn(schema).includes(name));
  const renamed = renamedInputs(names);
  if (renamed.size > 0) {
    const change = `${quoteNames([...renamed.keys()])} as ${quoteNames([...renamed.values()])}`;
    context.terminal.note(`Writing the input's ${change}, to make room for the results.`);
  }
  const counted = freeName("countedAnomaly", schema);
  const reads = [scored.results.isAnomaly.alias("isAnomaly")];
  const frame = scored.frame.mapBatches({ name: "Counting", reads, adds: { [counted]: "boolean" } }, (batch) => {
    tally.add(batch);
    return { [counted]: batch.data.children[0] };
  });
  const results = { ...scored.results, isAnomaly: col(counted) };
  return (scored.dropsUnscored ? frame.filter(col(counted).isNotNull()) : frame).select(
    names.map((name) => col(name).alias(renamed.get(name) ?? name)),
    RESULT_NAMES.map((name) => results[name].alias(name)),
  );
}

/** Scores and writes the rows in one pass. */
export async function writeScored(
  scored: Scored,
  input: Input,
  { out, overwrite }: { readonly out: string; readonly overwrite?: boolean },
  context: Context,
): Promise<Counts> {
  const { terminal, signal, watched } = context;
  const tally = new Tally();
  const { write } = await outputRows(scored, input, tally, context);
  const options = asStep(watched, "Writing");
  // On a terminal, a bar would be drawn in among the rows.
  const { rows, notes } = await (out === STANDARD_OUTPUT
    ? write.csv(process.stdout, process.stdout.isTTY ? { signal } : { ...options })
    : write.save(out, { ...options, mode: overwrite ? "overwrite" : "error" }));
  terminal.note(...notes);
  if (out !== STANDARD_OUTPUT) terminal.note(`Wrote ${plural(rows, "row")} to ${out}.`);
  return { rows: tally.rows, flaggedRows: tally.matching, unscoredRows: tally.nulls };
}
