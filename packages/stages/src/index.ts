import { registerStage } from "@errant/core";
import { VectorAssembler } from "./vector-assembler.ts";

registerStage(VectorAssembler, "VectorAssembler");

export { VectorAssembler };
