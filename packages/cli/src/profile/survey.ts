// Reads the input once, and gathers all that a profile tells.
import { asStep, type DataFrame } from "@errant/core";
import { type ColumnSummary, SummarizeData } from "@errant/stages";
import type { Context } from "../context.ts";
import type { ProfileFlags } from "../flags.ts";
import { groupColumns, labelColumns } from "../input/columns.ts";
import { reasonsToLeaveOut } from "../input/features.ts";
import type { Input } from "../input/input.ts";
import { freeName } from "../input/names.ts";
import { describeRepeats, findSeriesKeys, hasManyRepeats } from "../input/repeats.ts";
import { readSample } from "../input/sample.ts";
import { findTimestamp } from "../input/time/find.ts";
import { inFlags } from "../wording.ts";
import { columnProfile, type Profile, samplingOf } from "./profile.ts";

/** The summary speaks of stages. These are the command's ways to the same ends. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^(-?[\d.e+]+)( appears.*) Treat it as missing\./, "$1$2 Treat it as missing with --option nullValue=$1."],
  [
    /Treat them as missing\./,
    "mvad fills them in. For iforest, give the file's spelling, as in --option nullValue=inf.",
  ],
  [/Leave it out(?=[.,])/, "Leave it out with --exclude"],
  [/Fill or drop those rows\./, "mvad fills the gaps, and iforest gives those rows no score."],
  [/out of training\./, "out of training with --train-start and --train-end."],
  [/Resample to fill short gaps.*/, "The detectors count rows, so the first rows after a long gap may be flagged."],
  [/(If the rows come from several machines|Resample to merge them).*/, "mvad averages rows that share a time."],
  [/The time-series stages sort for you/, "mvad sorts the rows"],
];

function adviceOf({ Advice }: ColumnSummary): string[] {
  return Advice.map((sentence) => ADVICE.reduce((text, [phrase, flag]) => text.replace(phrase, flag), sentence));
}

export async function survey(input: Input, flags: ProfileFlags, context: Context): Promise<Omit<Profile, "problem">> {
  const { schema } = input;
  const files = Math.max(input.paths.length, 1);
  const rows: DataFrame = input.frame.cache();
  try {
    const count = await rows.count(asStep(context.watched, "Reading"));
    const sample = await readSample(rows, context, files);
    const timestamp = findTimestamp(flags.timestamp, schema, sample);
    const groups = groupColumns(flags, schema);
    const time = freeName("profiled time", schema);
    const stage = new SummarizeData({ timestampCol: timestamp && time, groupByCols: groups });
    const timed = timestamp ? rows.withColumn(time, timestamp.value) : rows;
    const summaries = (await stage.transform(timed).collect(context.watched)) as unknown as ColumnSummary[];

    const ofTime = summaries.find(({ Feature }) => Feature === time);
    const timeAdvice = ofTime ? adviceOf(ofTime) : [];
    const counts = { rows: ofTime?.Count ?? 0, times: (ofTime?.Count ?? 0) - (ofTime?.["Duplicate Time Count"] ?? 0) };
    if (timestamp && hasManyRepeats(counts)) {
      const labels = labelColumns(schema, sample, [...timestamp.columns, ...groups]);
      timeAdvice.push(
        describeRepeats(counts, await findSeriesKeys(rows, timestamp, { labels, groups }, counts, context), files),
      );
    }
    const reasonFor = reasonsToLeaveOut(schema, sample);
    const columns = schema.fields.map((field, index) => {
      const summary = summaries.at(index);
      if (timestamp?.columns.includes(field.name)) return columnProfile(field, "time", summary, []);
      const role = groups.includes(field.name) ? "group" : (reasonFor(field) ?? "sensor");
      const isAdvised = summary && ["sensor", "mostly empty", "empty"].includes(role);
      return columnProfile(field, role, summary, isAdvised ? adviceOf(summary) : []);
    });
    return {
      rows: count,
      notes: (await input.frame.notes({ signal: context.signal })).map(inFlags),
      time: timestamp && ofTime ? samplingOf(timestamp, ofTime, timeAdvice) : null,
      columns,
    };
  } finally {
    await rows.unpersist();
  }
}
