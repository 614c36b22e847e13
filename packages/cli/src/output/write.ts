import { asStep, col, type DataFrame, plural, redact, type WriteResult } from "@errant/core";
import type { Schema } from "apache-arrow";
import type { Context } from "../context.ts";
import { type OutputFlags, STANDARD_OUTPUT } from "../flags.ts";
import type { Input } from "../input/input.ts";
import { freeName, namesIn } from "../input/names.ts";
import { countWhere } from "../tally.ts";
import { quoteNames } from "../wording.ts";
import { ResultTally } from "./result-tally.ts";
import { renamedInputs, RESULT_NAMES, type Scored } from "./results.ts";
import { isUrl } from "./target.ts";

type Target = OutputFlags & { readonly out: string };

/** Perhaps compressed. A name such as "plant.csv.parquet" is of the last format. */
const CSV_NAME = /\.[ct]sv(\.(gz|zstd?))?$/i;

/** The input's columns, then the results. */
function outputRows(
  { frame, results, dropsUnscored }: Scored,
  schema: Schema,
  input: Input,
  context: Context,
): DataFrame {
  // A user's stage may have dropped some.
  const present = new Set(namesIn(schema));
  const names = namesIn(input.schema).filter((name) => present.has(name));
  const renamed = renamedInputs(names);
  if (renamed.size > 0) {
    const change = `${quoteNames([...renamed.keys()])} as ${quoteNames([...renamed.values()])}`;
    context.terminal.note(`Writing the input's ${change}, to make room for the results.`);
  }
  return (dropsUnscored ? frame.filter(results.isAnomaly.isNotNull()) : frame).select(
    names.map((name) => col(name).alias(renamed.get(name) ?? name)),
    RESULT_NAMES.map((name) => results[name].alias(name)),
  );
}

function save(
  { write }: DataFrame,
  { out, overwrite, escapeFormulas = true }: Target,
  context: Context,
): Promise<WriteResult> {
  const options = asStep(context.watched, "Writing");
  if (out === STANDARD_OUTPUT) {
    // On a terminal, a bar would be drawn in among the rows.
    return write.csv(process.stdout, {
      ...(process.stdout.isTTY ? { signal: context.signal } : options),
      escapeFormulas,
    });
  }
  const mode = overwrite ? "overwrite" : "error";
  return write.save(out, { ...options, mode, ...(CSV_NAME.test(redact(out)) && { escapeFormulas }) });
}

/** Scores and writes the rows in one pass. */
export async function writeScored(scored: Scored, input: Input, target: Target, context: Context): Promise<void> {
  const schema = await scored.frame.schema({ signal: context.signal });
  const { rows, notes } = await save(outputRows(scored, schema, input, context), target, context);
  context.terminal.note(...notes);
  if (target.out !== STANDARD_OUTPUT) context.terminal.note(`Wrote ${plural(rows, "row")} to ${redact(target.out)}.`);
}

/** Passes `isAnomaly` through a tally on its way out. */
function tallied(scored: Scored, schema: Schema, tally: ResultTally): Scored {
  const counted = freeName("countedAnomaly", schema);
  const { reads } = tally;
  // The health of a series is told from neighbouring rows.
  const ordered = scored.series !== undefined;
  const frame = scored.frame.mapBatches(
    { name: "Counting", reads, ordered, borrows: true, adds: { [counted]: "boolean" } },
    (batch) => {
      tally.add(batch);
      return { [counted]: batch.data.children[0] };
    },
  );
  return { ...scored, frame, results: { ...scored.results, isAnomaly: col(counted) } };
}

/** Writes the rows and counts them, still in one pass over the input. */
export async function writeAndCount(
  scored: Scored,
  input: Input,
  target: Target,
  context: Context,
): Promise<ResultTally> {
  const { engine, signal } = context;
  // A tally makes the engine's threads queue twice for JavaScript. One column of a Parquet file is read back sooner.
  if (target.out.endsWith(".parquet") && !isUrl(target.out) && !scored.dropsUnscored && !scored.series) {
    await writeScored(scored, input, target, context);
    return new ResultTally(scored, await countWhere(engine.read.parquet(target.out), col("isAnomaly"), { signal }));
  }
  const tally = new ResultTally(scored);
  await writeScored(tallied(scored, await scored.frame.schema({ signal }), tally), input, target, context);
  tally.finish();
  return tally;
}
