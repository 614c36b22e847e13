import { col, type Column } from "@errant/core";
import type { Schema } from "apache-arrow";
import { freeName, namesIn } from "../input/names.ts";
import { RESULT_NAMES, type Results, type Scored } from "./results.ts";

/** Has the results worked out once, however often they are read. `schema` has the input columns to keep beside them. */
export function keepResults(scored: Scored, schema: Schema): Scored {
  const { results, time, series, contributors, margins } = scored;
  const computed: Column[] = [];
  const keep = (name: string, column: Column): Column => {
    const free = freeName(`kept ${name}`, schema);
    computed.push(column.alias(free));
    return col(free);
  };
  const kept = {
    results: Object.fromEntries(RESULT_NAMES.map((name) => [name, keep(name, results[name])])) as Results,
    time: time && keep("time", time),
    contributors: contributors && keep("contributors", contributors),
    margins: margins && {
      expectedValue: keep("expectedValue", margins.expectedValue),
      lowerMargin: keep("lowerMargin", margins.lowerMargin),
      upperMargin: keep("upperMargin", margins.upperMargin),
    },
    series: series && {
      ...series,
      isLastingChange: keep("isLastingChange", series.isLastingChange),
      lacking: keep("lacking", series.lacking),
    },
  };
  return { ...scored, ...kept, frame: scored.frame.select(namesIn(schema), computed).cache() };
}
