import { registerStage } from "@errant/core";
import { AnomalyEvents } from "./events/anomaly-events.ts";
import { SummarizeData } from "./summary/summarize-data.ts";
import { VectorAssembler } from "./vector-assembler.ts";

const stages = { AnomalyEvents, SummarizeData, VectorAssembler };
for (const [name, stage] of Object.entries(stages)) registerStage(stage, name);

export { formatDuration } from "./duration.ts";
export type { AnomalyEvent } from "./events/anomaly-events.ts";
export type { ColumnSummary } from "./summary/columns.ts";
export { AnomalyEvents, SummarizeData, VectorAssembler };
