import { resolve } from "node:path";
import { plural } from "@errant/core";
import type { Context } from "../context.ts";
import { FAULTS, plantReadings } from "../demo/plant.ts";
import { verdict } from "../demo/verdict.ts";
import type { MethodName } from "../flags.ts";
import type { Incident } from "../output/incidents.ts";
import { detect } from "./detect.ts";

const DATA = "errant-demo/plant.csv";
const REPORT = "errant-demo/report.html";
const METHODS: readonly MethodName[] = ["iforest", "mvad"];

export async function demo(context: Context): Promise<void> {
  const { engine, terminal, signal, timeZone } = context;
  const { rows } = await engine.fromRows(plantReadings()).write.csv(DATA, { mode: "overwrite", signal });
  await terminal.printLines([
    `Generated ${DATA}: ${plural(rows, "row")} from a pumping station, with ${plural(FAULTS.length, "fault")}.`,
  ]);
  const found = new Map<string, Incident[]>();
  for (const method of METHODS) {
    const out = `errant-demo/scored-${method}.csv`;
    const report = method === "mvad" ? REPORT : undefined;
    const outputs = `--out ${out}${report ? ` --report ${report}` : ""}`;
    await terminal.printLines(["", `$ errant detect ${DATA} --method ${method} ${outputs} --overwrite`]);
    terminal.forgetNotes();
    found.set(method, await detect([DATA], { method, out, ...(report && { report }), overwrite: true }, context));
  }
  await terminal.printLines([
    "",
    ...verdict(FAULTS, found, timeZone),
    "iforest judges each row alone. mvad follows the sensors over time, so it can see a fault that stays in range.",
    "",
    "Next, try your own data: errant detect FILE --report report.html",
    `Open the report in a browser: ${resolve(REPORT)}`,
  ]);
}
