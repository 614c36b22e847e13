// What a fit has learned.
import type { Row } from "@errant/core";
import type { MultivariateModel } from "@errant/detectors";
import type { DiagnosticsInfo } from "./diagnostics.ts";
import { describeGroup, groupId, type GroupKey } from "./groups.ts";
import { groupFailed, groupNotSeen, type RowError } from "./row-errors.ts";

export interface GroupReport {
  /** The timestamps learned from. */
  readonly rowCount: number;
  readonly startTime: string;
  readonly endTime: string;
  /** Sentences on what may make the model worse than it could be. */
  readonly warnings: readonly string[];
  readonly diagnosticsInfo: DiagnosticsInfo;
}

export interface Fitted {
  readonly detector: MultivariateModel;
  readonly report: GroupReport;
}

/** A detector, or else the reason why there is none. */
export type GroupOutcome = (Fitted & { failure?: undefined }) | { failure: string };

export type TrainedGroup = GroupOutcome & { readonly key: GroupKey };

export interface Trained {
  readonly modelId: string;
  readonly inputCols: readonly string[];
  readonly groupByCols: readonly string[];
  readonly slidingWindow: number;
  /** The zone of the engine that fitted it. */
  readonly timeZone: string;
  /** By `groupId`. At least one has a detector. */
  readonly groups: ReadonlyMap<string, TrainedGroup>;
}

/** What a model was fitted on. */
export interface TrainingSummary {
  readonly inputCols: string[];
  readonly groupByCols: string[];
  readonly slidingWindow: number;
  /** The zone in which times without one were read. */
  readonly timeZone: string;
  /** The timestamps learned from, in all groups together, and the first and last of them. */
  readonly rowCount: number;
  readonly startTime: string;
  readonly endTime: string;
  /** Without groupByCols there is one, whose `group` is empty. */
  readonly groups: (GroupReport & { readonly group: Row })[];
  readonly failedGroups: { readonly group: Row; readonly reason: string }[];
  /** Every group's warnings, and a sentence for each group that failed. */
  readonly warnings: string[];
}

export function fittedGroups({ groups }: Pick<Trained, "groups">): (Fitted & { key: GroupKey })[] {
  return [...groups.values()].filter((group) => group.failure === undefined);
}

/** A model that was fitted without groups serves every group. */
export function detectorFor(
  { groups, groupByCols }: Trained,
  key: GroupKey,
): { detector: MultivariateModel; error?: undefined } | { detector?: undefined; error: RowError } {
  const group = groups.get(groupId(groupByCols.length > 0 ? key : []));
  if (group && group.failure === undefined) return { detector: group.detector };
  const name = describeGroup(groupByCols, key);
  return { error: group ? groupFailed(name, group.failure) : groupNotSeen(name) };
}

export function summarize(trained: Trained): TrainingSummary {
  const { inputCols, groupByCols, slidingWindow } = trained;
  const rowOf = (key: GroupKey): Row => Object.fromEntries(groupByCols.map((name, index) => [name, key[index]]));
  const all = [...trained.groups.values()];
  const groups = fittedGroups(trained).map(({ key, report }) => ({ group: rowOf(key), ...report }));
  const ends = groups.flatMap(({ startTime, endTime }) => [startTime, endTime]);
  ends.sort((a, b) => Date.parse(a) - Date.parse(b));
  const warningsOf = (group: TrainedGroup): readonly string[] => {
    const name = describeGroup(groupByCols, group.key);
    if (group.failure !== undefined) return [groupFailed(name, group.failure).message];
    return group.report.warnings.map((warning) => (name ? `For ${name}: ${warning}` : warning));
  };
  return structuredClone({
    inputCols: [...inputCols],
    groupByCols: [...groupByCols],
    slidingWindow,
    timeZone: trained.timeZone,
    rowCount: groups.reduce((sum, group) => sum + group.rowCount, 0),
    startTime: ends[0],
    endTime: ends[ends.length - 1],
    groups,
    failedGroups: all.flatMap(({ key, failure }) =>
      failure === undefined ? [] : [{ group: rowOf(key), reason: failure }],
    ),
    warnings: all.flatMap(warningsOf),
  });
}
