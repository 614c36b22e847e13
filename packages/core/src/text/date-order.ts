import { calendarDay, type DateOrder, type Stamp } from "./stamps.ts";

const DAY = 86_400;

/** How a column's dates fare when read in one order. */
class Reading {
  readonly order: DateOrder;
  impossible = 0;
  firstImpossible: string | undefined;
  /** The steps forward from one date to another, in seconds. */
  steps = 0;
  shortest = Infinity;
  longest = 0;
  previous: number | undefined;
  /** The shortest steps to a later and to an earlier date, with times from another column too. */
  readonly crossing = { forward: Infinity, backward: Infinity };

  constructor(order: DateOrder) {
    this.order = order;
  }

  /** Months differ in length by up to a tenth. */
  get isRegular(): boolean {
    return this.steps >= 2 && this.longest <= 1.15 * this.shortest;
  }
}

export interface OrderVerdict {
  readonly order: DateOrder;
  /** Why this order is likely, where it is not proven. */
  readonly guess?: string;
}

/** Settles whether 01/02/2024 is in January or February, from all the dates of a column. */
export class DateOrderSurvey {
  /** A date that reads in more than one way. */
  example: string | undefined;
  readonly #readings = [new Reading("dmy"), new Reading("mdy"), new Reading("ymd")];
  #previous: Stamp | undefined;
  #previousSeconds = 0;
  readonly #longestWithinDay = { forward: 0, backward: 0 };
  /** Negative where the newest row comes first. */
  #direction = 0;
  #hasDots = true;

  /** `timeBeside` is the time of day in seconds, where that has a column of its own. */
  add(stamp: Stamp, cell: string, timeBeside?: number): void {
    const { date } = stamp;
    if (!date || stamp.order) return;
    const seconds = stamp.clock?.seconds ?? 0;
    const before = this.#previous;
    const sinceBefore = seconds - (before?.clock?.seconds ?? 0);
    const elapsed = (timeBeside ?? seconds) - this.#previousSeconds;
    this.#previous = stamp;
    this.#previousSeconds = timeBeside ?? seconds;
    if (before?.date?.every((part, index) => part === date[index])) {
      const way = elapsed < 0 ? "backward" : "forward";
      this.#longestWithinDay[way] = Math.max(this.#longestWithinDay[way], Math.abs(elapsed));
      this.#direction += Math.sign(elapsed);
      return;
    }
    if (date[0] !== date[1]) this.example ??= cell;
    this.#hasDots &&= /^\d+\./.test(cell);
    for (const reading of this.#readings) {
      const day = calendarDay(stamp, reading.order);
      const midnight = day && Date.UTC(day[0], day[1] - 1, day[2]) / 1000;
      if (midnight === undefined) {
        reading.impossible++;
        reading.firstImpossible ??= cell;
      } else if (before && reading.previous !== undefined) {
        const way = midnight < reading.previous ? "backward" : "forward";
        reading.crossing[way] = Math.min(reading.crossing[way], Math.abs(midnight - reading.previous + elapsed));
        if (way === "forward") {
          const step = midnight - reading.previous + sinceBefore;
          reading.steps++;
          reading.shortest = Math.min(reading.shortest, step);
          reading.longest = Math.max(reading.longest, step);
        }
      }
      reading.previous = midnight;
    }
  }

  /** The next date does not follow the last one in the file. */
  interrupt(): void {
    this.#previous = undefined;
  }

  /** A date that cannot have the month first, and one that cannot have the day first. */
  get proofs(): [string | undefined, string | undefined] {
    const [dmy, mdy] = this.#readings;
    return [mdy.firstImpossible, dmy.firstImpossible];
  }

  /** Whether any date was seen whose order its spelling does not tell. */
  get hasDates(): boolean {
    const [dmy] = this.#readings;
    return dmy.previous !== undefined || dmy.impossible > 0;
  }

  /** Whether more dates could still change the verdict. */
  get wantsMore(): boolean {
    const [dmy, mdy] = this.#readings;
    return (
      this.hasDates && dmy.impossible === mdy.impossible && !this.#hasDots && !this.#runsThroughMidnight([dmy, mdy])
    );
  }

  /** Undefined where the order stays open. */
  verdict(): OrderVerdict | undefined {
    const fewest = Math.min(...this.#readings.map((reading) => reading.impossible));
    let possible = this.#readings.filter((reading) => reading.impossible === fewest);
    if (possible.length === 1) return { order: possible[0].order };

    const steady = "that gives the series a regular step";
    const continuous = this.#runsThroughMidnight(possible);
    if (continuous) return { order: continuous.order, guess: steady };
    // Read from the wrong end, the days of a series lie years apart.
    const gap = ({ crossing }: Reading): number => Math.min(crossing.forward, crossing.backward);
    const near = possible.filter((reading) => gap(reading) < 300 * DAY);
    if (this.#direction !== 0 && near.length === 1 && near[0].order === "ymd") {
      return { order: "ymd", guess: "the days would otherwise lie years apart" };
    }
    const mayStartWithYear = possible.some(({ order }) => order === "ymd");
    // A two-digit year rarely comes first, so that reading needs a regular step in its favour.
    possible = possible.filter(
      ({ order, isRegular, longest }) => order !== "ymd" || (isRegular && longest < 100 * DAY),
    );
    if (possible.length === 1) {
      return { order: possible[0].order, guess: mayStartWithYear ? "a two-digit year rarely comes first" : undefined };
    }
    if (this.example === undefined && possible.length === 2) return { order: possible[0].order };
    if (this.#hasDots && possible[0].order === "dmy") return { order: "dmy", guess: "that is the custom with dots" };
    const regular = possible.filter((reading) => reading.isRegular);
    return regular.length === 1 ? { order: regular[0].order, guess: steady } : undefined;
  }

  /** The only reading, if there is one, in which the series passes from one day to the next at its usual pace. */
  #runsThroughMidnight(readings: readonly Reading[]): Reading | undefined {
    const way = this.#direction < 0 ? "backward" : "forward";
    const longest = this.#longestWithinDay[way];
    const running = readings.filter((reading) => longest > 0 && reading.crossing[way] <= 2 * longest);
    return running.length === 1 ? running[0] : undefined;
  }
}
