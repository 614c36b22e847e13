import { registerModelScheme } from "@errant/core";
import { Mlflow } from "./mlflow.ts";

for (const scheme of ["models", "runs"])
  registerModelScheme(scheme, (uri, { signal, ...credentials }) => new Mlflow({ signal }).loadModel(uri, credentials));

export { Mlflow, type ModelVersion, type RunOptions } from "./mlflow.ts";
export type { MlflowRun, RunStatus } from "./run.ts";
export type { MlflowOptions } from "./settings.ts";
