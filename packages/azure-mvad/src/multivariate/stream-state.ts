// A stream's memory as JSON data, in which null stands for NaN.
import { describeValue, ErrantError } from "@errant/core";
import type { Carry } from "./aligner.ts";
import type { CompleteRows } from "./block.ts";
import type { Scoring } from "./verdicts.ts";

const VERSION = 1;

export interface GroupMemory {
  readonly carry: Carry;
  readonly history: CompleteRows;
}

interface GroupState {
  readonly id: string;
  readonly time: number;
  readonly segment: string | null;
  readonly startsSegment: boolean;
  readonly inputCount: number;
  readonly sums: (number | null)[];
  readonly counts: number[];
  readonly previous: (number | null)[];
  readonly times: number[];
  readonly values: number[];
}

/** Plain JSON data. Keep it whole; its parts may change with its version. */
export interface StreamState {
  readonly version: number;
  readonly modelId: string;
  /** The parameters that shaped the rows kept. */
  readonly alignment: string;
  readonly groups: GroupState[];
}

function alignmentOf({ fill, paddingValue, groupByCols, segmentCol }: Scoring): string {
  return JSON.stringify({ fill, paddingValue, groupByCols, segmentCol });
}

function toJson(numbers: Float64Array): (number | null)[] {
  return Array.from(numbers, (number) => (Number.isFinite(number) ? number : null));
}

export function toStreamState(groups: Iterable<[string, GroupMemory]>, modelId: string, scoring: Scoring): StreamState {
  return {
    version: VERSION,
    modelId,
    alignment: alignmentOf(scoring),
    groups: Array.from(groups, ([id, { carry, history }]) => ({
      id,
      ...carry,
      segment: carry.segment as string | null,
      sums: toJson(carry.sums),
      counts: [...carry.counts],
      previous: toJson(carry.previous),
      times: [...history.times],
      values: [...history.values],
    })),
  };
}

function refusal(problem: string): ErrantError {
  return new ErrantError(
    "INVALID_ARGUMENT",
    `The stream's state ${problem}. Start without it, and let history build up again.`,
  );
}

function toMemory(group: GroupState, { width, window }: Scoring): GroupMemory {
  const damaged = (): ErrantError => refusal("is damaged");
  const numbers = (list: unknown, length: number, mayLack = false): Float64Array => {
    const isItem = (item: unknown): boolean => Number.isFinite(item) || (mayLack && item === null);
    if (!Array.isArray(list) || list.length !== length || !list.every(isItem)) throw damaged();
    return Float64Array.from(list as (number | null)[], (item) => item ?? NaN);
  };
  if (typeof group?.id !== "string" || !Array.isArray(group.times) || group.times.length >= window) throw damaged();
  const { time, segment, startsSegment, inputCount } = group;
  const isSound =
    Number.isFinite(time) &&
    (segment === null || typeof segment === "string") &&
    typeof startsSegment === "boolean" &&
    Number.isInteger(inputCount) &&
    inputCount > 0;
  if (!isSound) throw damaged();
  const [sums, previous] = [numbers(group.sums, width, true), numbers(group.previous, width, true)];
  const times = numbers(group.times, group.times.length);
  const values = numbers(group.values, times.length * width);
  return {
    carry: { time, segment, startsSegment, inputCount, sums, counts: numbers(group.counts, width), previous },
    // A stream's results do not say what was filled.
    history: { times, values, isFilled: new Uint8Array(values.length) },
  };
}

export function fromStreamState(state: StreamState, modelId: string, scoring: Scoring): [string, GroupMemory][] {
  if (typeof state?.version !== "number" || !Array.isArray(state.groups))
    throw refusal(`is ${describeValue(state)}, and not what state() gave`);
  if (state.version !== VERSION) throw refusal(`has version ${state.version}, and this release reads ${VERSION}`);
  if (state.modelId !== modelId) throw refusal(`belongs to the model ${state.modelId}, and this is ${modelId}`);
  if (state.alignment !== alignmentOf(scoring))
    throw refusal(`was aligned by ${state.alignment}, and the model now has ${alignmentOf(scoring)}`);
  return state.groups.map((group) => {
    const memory = toMemory(group, scoring);
    return [group.id, memory];
  });
}
