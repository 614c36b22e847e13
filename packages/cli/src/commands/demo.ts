import type { Context } from "../context.ts";
import { FAULTS, plantReadings } from "../demo/plant.ts";
import { verdict } from "../demo/verdict.ts";
import { plural } from "../wording.ts";
import { detect } from "./detect.ts";

const DATA = "errant-demo/plant.csv";
const SCORED = "errant-demo/scored.csv";

export async function demo(context: Context): Promise<void> {
  const { engine, terminal, signal, timeZone } = context;
  const { rows } = await engine.fromRows(plantReadings()).write.csv(DATA, { mode: "overwrite", signal });
  await terminal.printLines([
    `Generated ${DATA}: ${plural(rows, "row")} from a pumping station, with ${plural(FAULTS.length, "fault")}.`,
    "",
    `$ errant detect ${DATA} --method iforest --out ${SCORED} --overwrite`,
  ]);
  const { incidents } = await detect([DATA], { method: "iforest", out: SCORED, overwrite: true }, context);
  await terminal.printLines([
    "",
    ...verdict(FAULTS, incidents, timeZone),
    "A forest judges each row alone, so it can miss a fault whose values stay in range.",
    "",
    "Next, try your own data: errant detect FILE",
  ]);
}
