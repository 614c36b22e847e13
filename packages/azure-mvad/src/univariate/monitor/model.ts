import { type DataFrame, Model, partition, type Reach, type StageState } from "@errant/core";
import { alarmThreshold } from "@errant/detectors";
import { Field, makeVector, type Schema, Table } from "apache-arrow";
import { textColumn } from "../../arrow-columns.ts";
import { groupId, keyOfSeries } from "../../multivariate/groups.ts";
import { seriesColumns } from "../../multivariate/series-columns.ts";
import { isTimeZone } from "../../time.ts";
import { seriesMetadata } from "../series-metadata.ts";
import { windowsOf } from "../windows.ts";
import { NO_MEMORY } from "./memory.ts";
import { monitorParams, namesOf } from "./params.ts";
import { type Memories, readMemory, savedMemory } from "./saved-memory.ts";
import { UnivariateStream } from "./stream.ts";
import { judgeWindows, NO_VALUE, verdictColumns } from "./verdicts.ts";

/** Rows that are fitted at once: this many, or enough cycles. */
const WINDOW = { rows: 2 ** 16, cycles: 6, most: 2 ** 21 };

/** What was found in one group's training rows. */
export interface UnivariateSeriesSummary {
  /** Milliseconds from one row to the next, or 0 if there were too few rows. */
  readonly step: number;
  /** The rows in a cycle, or 0. */
  readonly period: number;
}

export interface Learned {
  readonly memories: Memories;
  readonly rowCount: number;
  readonly timeZone: string;
}

/** Judges each row by the trend and the cycle of the rows around it, and by the end of training where that comes first. */
export class UnivariateAnomalyModel extends Model.with(monitorParams) {
  private learned: Learned = { memories: new Map(), rowCount: 0, timeZone: "UTC" };

  /** The rows with a time and a value, the zone of times that named none, and what each group's series is like. */
  get training(): { rowCount: number; timeZone: string; series: UnivariateSeriesSummary[] } {
    const { memories, rowCount, timeZone } = this.learned;
    return { rowCount, timeZone, series: Array.from(memories.values(), ({ step, period }) => ({ step, period })) };
  }

  /** The score above which a row is flagged, at the present sensitivity. */
  get threshold(): number {
    return alarmThreshold(this.getSensitivity());
  }

  override get reach(): Reach {
    return { kind: "group", groupBy: this.getGroupByCols() };
  }

  /** Judges rows as they come, each by those before it. Give an earlier stream's state to go on from it. */
  stream(state?: unknown, { timeZone = this.learned.timeZone }: { timeZone?: string } = {}): UnivariateStream {
    const options = { period: this.getPeriod(), sensitivity: this.getSensitivity() };
    const setup = { ...namesOf(this), memories: this.learned.memories, uid: this.uid, options, timeZone };
    return new UnivariateStream(setup, state);
  }

  saveState(): StageState {
    const { memories, ...values } = this.learned;
    const texts = Array.from(memories.values(), (memory) => JSON.stringify(savedMemory(memory)));
    const series = new Table({
      group: makeVector(textColumn([...memories.keys()])),
      memory: makeVector(textColumn(texts)),
    });
    return { values, tables: { series } };
  }

  restoreState({ values: { rowCount, timeZone }, tables }: Required<StageState>): void {
    if (typeof rowCount !== "number" || !isTimeZone(timeZone)) throw new Error("its record of training is invalid");
    const rows = tables.series.toArray() as { group: string; memory: string }[];
    const entries = rows.map(({ group, memory: text }) => {
      const memory = readMemory(JSON.parse(text));
      if (!memory) throw new Error("its table of series is invalid");
      return [group, memory] as const;
    });
    this.adopt({ memories: new Map(entries), rowCount, timeZone });
  }

  /** @internal */
  adopt(learned: Learned): this {
    this.learned = learned;
    return this;
  }

  protected apply(df: DataFrame, schema: Schema): DataFrame {
    const [name, names, { memories }] = [this.stageName, namesOf(this), this.learned];
    const [outputCol, errorCol, period] = [this.getOutputCol(), this.getErrorCol(), this.getPeriod()];
    const [results, errors] = verdictColumns(0, () => NO_VALUE);
    const adds = [
      new Field(outputCol, results.type, true, seriesMetadata(schema, names, name)),
      new Field(errorCol, errors.type, true),
    ];
    const judge = judgeWindows({ outputCol, errorCol, period, sensitivity: this.getSensitivity() });
    return df.scanSeries({ name, ...seriesColumns(schema, names, name), adds }, async function* (series) {
      const memory = memories.get(groupId(keyOfSeries(series))) ?? NO_MEMORY;
      const size = Math.min(WINDOW.most, Math.max(WINDOW.rows, WINDOW.cycles * (period ?? memory.period)));
      for await (const window of windowsOf(series.batches, size)) {
        const known = window.from === 0 ? memory : { ...memory, history: NO_MEMORY.history };
        yield partition(window.to - window.from, judge, window, known);
      }
    });
  }
}
