// A logger's -9999 makes the worst incident of all, so it must not pass for a fault of the machine.
import { type DataFrame, isNumeric, max, min, typeOf } from "@errant/core";
import { looksLikeCode, SummarizeData } from "@errant/stages";
import type { Field } from "apache-arrow";
import type { Context } from "../context.ts";
import { quoteNames } from "../wording.ts";
import type { Incident } from "./incidents.ts";

const WORST_INCIDENTS = 10;

/** Most files pay only for the ends of a few sensors' ranges. */
async function suspectsAmong(names: readonly string[], rows: DataFrame, { signal }: Context): Promise<string[]> {
  if (names.length === 0) return [];
  const ends = names.flatMap((name, index) => [min(name).alias(`min${index}`), max(name).alias(`max${index}`)]);
  const [found] = await rows.agg(ends).collect({ signal });
  return names.filter((_, index) => ["min", "max"].some((end) => looksLikeCode(Number(found[`${end}${index}`]))));
}

/** A note for each placeholder in the sensors that the worst incidents blame. */
export async function describePlaceholders(
  incidents: readonly Incident[],
  rows: DataFrame,
  features: readonly Field[],
  context: Context,
): Promise<string[]> {
  const blamed = new Set(incidents.slice(0, WORST_INCIDENTS).flatMap(({ topSensors }) => topSensors));
  const names = features.filter((field) => isNumeric(typeOf(field)) && blamed.has(field.name)).map(({ name }) => name);
  const suspects = await suspectsAmong(names, rows, context);
  if (suspects.length === 0) return [];
  const summaries = await new SummarizeData().transform(rows.select(suspects)).collect({ signal: context.signal });
  const codes = summaries.map((summary) => ((summary["Sentinel Values"] ?? []) as number[]).filter(looksLikeCode));
  return [...new Set(codes.flat())].map((code) => {
    const holders = quoteNames(suspects.filter((_, index) => codes[index].includes(code)));
    const advice = `If so, treat it as missing: for a text file, with --option nullValue=${code}.`;
    return `Warning: ${code} in ${holders} was scored, but probably means "no reading". ${advice}`;
  });
}
