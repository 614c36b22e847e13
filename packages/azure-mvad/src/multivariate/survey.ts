// Watches a group's training rows go by, for diagnostics, warnings and the reasons for a failure.
import { listNames, plural } from "@errant/core";
import { timeText } from "../time.ts";
import type { AlignedRows } from "./aligned-rows.ts";
import type { Block } from "./block.ts";
import type { VariableState } from "./diagnostics.ts";

/** The service advised against more missing values than this. */
const HEAVILY_FILLED = 0.2;

class SensorSurvey {
  readonly name: string;
  /** Whether it has a value in any row. The other figures are of real values in the rows that were kept. */
  isPresent = false;
  count = 0;
  firstTime = Infinity;
  lastTime = -Infinity;
  least = Infinity;
  most = -Infinity;

  constructor(name: string) {
    this.name = name;
  }

  add({ times, values, isFilled, width }: Block, index: number): void {
    let { count, firstTime, lastTime, least, most } = this;
    for (let row = 0, cell = index; row < times.length; row++, cell += width) {
      if (isFilled[cell]) continue;
      lastTime = times[row];
      if (count++ === 0) firstTime = lastTime;
      if (values[cell] < least) least = values[cell];
      if (values[cell] > most) most = values[cell];
    }
    Object.assign(this, { count, firstTime, lastTime, least, most });
  }
}

export class Survey {
  /** Timestamps that were kept, and the first and last of them. */
  rowCount = 0;
  startTime = Infinity;
  endTime = -Infinity;
  /** Timestamps that lacked a sensor. */
  droppedCount = 0;
  untimedCount = 0;
  private readonly sensors: SensorSurvey[];

  constructor(names: readonly string[]) {
    this.sensors = names.map((name) => new SensorSurvey(name));
  }

  /** `block` holds the complete ones of `rows`, and no history. */
  add(rows: AlignedRows, block: Block): void {
    const { times, width } = block;
    let untimed = 0;
    while (Number.isNaN(rows.times[untimed])) untimed++;
    this.untimedCount += untimed;
    this.droppedCount += rows.times.length - untimed - times.length;
    this.rowCount += times.length;
    this.startTime = Math.min(this.startTime, times.at(0) ?? Infinity);
    this.endTime = times.at(-1) ?? this.endTime;
    this.sensors.forEach((sensor, index) => {
      for (let row = untimed; row < rows.times.length && !sensor.isPresent; row++)
        sensor.isPresent = !rows.isFilled[row * width + index];
      sensor.add(block, index);
    });
  }

  /** Sensors that the model would know nothing of. */
  emptySensors(): string[] {
    if (this.rowCount > 0) return this.namesOf((sensor) => sensor.count === 0);
    return this.droppedCount > 0 ? this.namesOf((sensor) => !sensor.isPresent) : [];
  }

  variableStates(): VariableState[] {
    return this.sensors.map(({ name, count, firstTime, lastTime }) => ({
      variable: name,
      filledNARatio: (this.rowCount - count) / this.rowCount,
      effectiveCount: count,
      firstTimestamp: timeText(firstTime),
      lastTimestamp: timeText(lastTime),
    }));
  }

  warnings(): string[] {
    const { rowCount, droppedCount, untimedCount } = this;
    const constant = this.namesOf((sensor) => sensor.least === sensor.most);
    const filled = this.namesOf((sensor) => rowCount - sensor.count > HEAVILY_FILLED * rowCount);
    const warnings = [
      constant.length > 0 &&
        `${listNames(constant)} never changed in training, so the model cannot tell what change is normal there.`,
      filled.length > 0 &&
        `Over ${100 * HEAVILY_FILLED}% of the training values of ${listNames(filled)} were missing and filled in. ` +
          "Resample to a longer interval, or leave such sensors out.",
      droppedCount > HEAVILY_FILLED * (rowCount + droppedCount) &&
        `Training left out ${droppedCount} of ${rowCount + droppedCount} timestamps, at which a sensor had no value. ` +
          "Check alignMode, and for sensors that start late.",
      untimedCount > 0 && `Training left out ${plural(untimedCount, "row")} with no timestamp.`,
    ];
    return warnings.filter((warning) => warning !== false);
  }

  private namesOf(matches: (sensor: SensorSurvey) => boolean): string[] {
    return this.sensors.filter(matches).map((sensor) => sensor.name);
  }
}
