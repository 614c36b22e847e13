// A pumping station's sensors over two weeks, with known faults. Every run gives the same rows.

export interface Reading {
  timestamp: Date;
  ambient_temp: number;
  flow: number;
  pressure: number;
  motor_current: number;
  bearing_temp: number;
  vibration: number;
}

type Sensors = Omit<Reading, "timestamp">;

export interface Fault {
  readonly name: string;
  readonly start: Date;
  readonly end: Date;
  /** The readings that it changes. `progress` runs from 0 at its start to 1 at its end. */
  effect(healthy: Sensors, progress: number): Partial<Sensors>;
}

const START = Date.parse("2024-03-04T00:00:00Z");
const STEP_MILLISECONDS = 5 * 60_000;
const ROWS_A_DAY = 288;
const DAYS = 14;
const SEED = 2024;

function period(start: string, end: string): Pick<Fault, "start" | "end"> {
  return { start: new Date(`${start}:00Z`), end: new Date(`${end}:00Z`) };
}

export const FAULTS: readonly Fault[] = [
  {
    name: "Blocked outlet: pressure up, flow down",
    ...period("2024-03-09T14:00", "2024-03-09T14:40"),
    effect: ({ flow, pressure, vibration }) => ({
      flow: flow * 0.4,
      pressure: pressure + 2.5,
      vibration: vibration + 1.5,
    }),
  },
  {
    name: "Failing bearing: heat and shaking grow",
    ...period("2024-03-11T12:00", "2024-03-11T15:00"),
    effect: ({ bearing_temp, vibration, motor_current }, progress) => ({
      bearing_temp: bearing_temp + 25 * progress,
      vibration: vibration + 4 * progress,
      motor_current: motor_current + 6 * progress,
    }),
  },
  {
    name: "Pump trip: everything stops",
    ...period("2024-03-13T03:00", "2024-03-13T03:25"),
    effect: () => ({ flow: 0, pressure: 0.3, motor_current: 0, vibration: 0.05 }),
  },
  {
    name: "Stuck flow meter, at a usual value",
    ...period("2024-03-15T09:00", "2024-03-15T13:00"),
    effect: () => ({ flow: 120 }),
  },
];

/** Normally distributed numbers, from a Lehmer generator by the Box-Muller transform. */
function noiseSource(seed: number): () => number {
  let state = seed;
  const uniform = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

export function plantReadings(): Reading[] {
  const noise = noiseSource(SEED);
  let drift = 0;
  return Array.from({ length: DAYS * ROWS_A_DAY }, (_, row) => {
    const timestamp = new Date(START + row * STEP_MILLISECONDS);
    const dailyCycle = (peakHour: number): number => Math.cos(2 * Math.PI * (row / ROWS_A_DAY - peakHour / 24));
    drift = 0.95 * drift + 0.03 * noise();
    // Demand drives the pump, and through it every sensor but the air's.
    const demand = dailyCycle(13) + drift;
    const ambient = 12 + 5 * dailyCycle(15) + 0.3 * noise();
    const sensors: Sensors = {
      ambient_temp: ambient,
      flow: 120 + 25 * demand + 1.5 * noise(),
      pressure: 5 + 0.6 * demand + 0.06 * noise(),
      motor_current: 42 + 7 * demand + 0.5 * noise(),
      bearing_temp: 50 + 0.5 * ambient + 4 * demand + 0.4 * noise(),
      vibration: 2.2 + 0.3 * demand + 0.08 * noise(),
    };
    const fault = FAULTS.find(({ start, end }) => timestamp >= start && timestamp <= end);
    if (fault) Object.assign(sensors, fault.effect(sensors, (+timestamp - +fault.start) / (+fault.end - +fault.start)));
    for (const name of Object.keys(sensors) as (keyof Sensors)[]) sensors[name] = Number(sensors[name].toFixed(2));
    return { timestamp, ...sensors };
  });
}
