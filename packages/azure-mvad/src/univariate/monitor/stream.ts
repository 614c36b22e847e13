// Judges rows one at a time, each as the last point of the rows before it.
import { ErrantError, type Row } from "@errant/core";
import { type Alarm, type AlarmOptions, FEWEST_POINTS, findAlarms } from "@errant/detectors";
import { groupId } from "../../multivariate/groups.ts";
import { invalidTimestamp, invalidValue, lateTimestamp, type RowError } from "../../multivariate/row-errors.ts";
import type { SeriesNames } from "../../multivariate/series-columns.ts";
import { readTime } from "../../time.ts";
import { timesBeforeLeap } from "../../wrong-times.ts";
import { MOST_POINTS } from "../contract.ts";
import { isFields } from "../request-fields.ts";
import { joined, sliced } from "../windows.ts";
import { historyBefore, historyLength, type Memory, memoryOf, NO_MEMORY } from "./memory.ts";
import { merged, regular } from "./sampling.ts";
import { type Memories, readMemory, savedMemory } from "./saved-memory.ts";
import { NO_VALUE, TOO_FEW } from "./verdicts.ts";

/** The step and the cycle are sought again once the history has grown, or been renewed, by this share. */
const RENEWAL = 1 / 8;

/** The two columns that `transform` adds, under their default names. */
export interface UnivariateRow {
  readonly results: Alarm | null;
  readonly errors: RowError[] | null;
}

interface Setup extends SeriesNames {
  readonly memories: Memories;
  readonly uid: string;
  readonly options: AlarmOptions;
  readonly timeZone: string;
}

interface Lane {
  /** Its history is as long as it may be, so that a long cycle can still be found. */
  readonly memory: Memory;
  /** The points since the last search. */
  readonly fresh: number;
  /** The rows that the latest point is the mean of. */
  readonly repeats: number;
}

function unscored(error: RowError): UnivariateRow {
  return { results: null, errors: [error] };
}

function badState(problem: string): ErrantError {
  return new ErrantError("INVALID_ARGUMENT", `The stream's state ${problem}. Start without it.`);
}

/** Get one from a model's `stream()`. */
export class UnivariateStream {
  private readonly setup: Setup;
  private readonly lanes = new Map<string, Lane>();

  /** @internal */
  constructor(setup: Setup, state: unknown) {
    this.setup = setup;
    if (state === undefined) return;
    if (!isFields(state) || state.uid !== setup.uid) throw badState("belongs to another model");
    if (!Array.isArray(state.lanes) || !state.lanes.every(isFields)) throw badState("is damaged");
    for (const { group, fresh, repeats, memory: saved } of state.lanes) {
      const memory = readMemory(saved);
      if (typeof group !== "string" || typeof fresh !== "number" || typeof repeats !== "number" || !memory)
        throw badState("is damaged");
      this.lanes.set(group, { memory, fresh, repeats });
    }
  }

  /** Judges a row at once. A row that is late or unreadable gets an error, and leaves the stream as it was. */
  push(row: Row): UnivariateRow {
    const { timestampCol, inputCols, groupByCols, options, timeZone } = this.setup;
    const [time, value] = [readTime(row[timestampCol], timeZone), row[inputCols[0]] ?? NaN];
    if (Number.isNaN(time)) return unscored(invalidTimestamp(timestampCol, row[timestampCol]));
    if (typeof value !== "number") return unscored(invalidValue(inputCols[0], value));
    if (!Number.isFinite(value)) return unscored(NO_VALUE);
    const group = groupId(groupByCols.map((name) => row[name]));
    let before = this.lanes.get(group) ?? this.firstLane(group, time);
    const { times } = before.memory.history;
    const latest = times.at(-1) ?? -Infinity;
    if (time < latest) {
      const kept = timesBeforeLeap(times, time);
      if (kept === undefined) return unscored(lateTimestamp(time, latest));
      before = rewound(before, kept);
    }

    const lane = this.searched(withPoint(before, time, value));
    this.lanes.set(group, lane);
    const { step, period, history } = lane.memory;
    if (history.times.length < FEWEST_POINTS) return unscored(TOO_FEW);
    const recent = sliced(history, -historyLength(period));
    const alarmAt = findAlarms(regular(recent, step, period), { ...options, period: options.period ?? period });
    return { results: alarmAt(recent.times.length - 1), errors: null };
  }

  /** All that the stream remembers, as JSON can hold it. */
  state(): unknown {
    const lanes = Array.from(this.lanes, ([group, lane]) => ({ ...lane, group, memory: savedMemory(lane.memory) }));
    return { uid: this.setup.uid, lanes };
  }

  private firstLane(group: string, time: number): Lane {
    const memory = this.setup.memories.get(group) ?? NO_MEMORY;
    return { memory: { ...memory, history: historyBefore(memory, time) }, fresh: 0, repeats: 0 };
  }

  private searched(lane: Lane): Lane {
    const { memory, fresh } = lane;
    if (memory.step > 0 && fresh < RENEWAL * memory.history.times.length) return lane;
    const { step, period } = memoryOf(memory.history, this.setup.options.period, memory.period);
    // A cycle from training is kept until there is enough history to speak against it.
    const isUntested = memory.history.times.length < Math.min(3 * memory.period, MOST_POINTS) && period === 0;
    return { ...lane, memory: { ...memory, step, period: isUntested ? memory.period : period }, fresh: 0 };
  }
}

function rewound({ memory, fresh }: Lane, kept: number): Lane {
  const forgotten = memory.history.times.length - kept;
  return {
    memory: { ...memory, history: sliced(memory.history, 0, kept) },
    fresh: Math.max(fresh - forgotten, 0),
    repeats: 1,
  };
}

function withPoint({ memory, fresh, repeats }: Lane, time: number, value: number): Lane {
  const point = merged({ times: Float64Array.of(time), values: Float64Array.of(value) });
  const isRepeat = memory.history.times.at(-1) === time;
  const last = memory.history.values.length - 1;
  if (isRepeat) point.values[0] = (point.values[0] + repeats * memory.history.values[last]) / (repeats + 1);
  const history = joined([sliced(memory.history, 1 - MOST_POINTS, isRepeat ? last : undefined), point]);
  return { memory: { ...memory, history }, fresh: fresh + Number(!isRepeat), repeats: isRepeat ? repeats + 1 : 1 };
}
