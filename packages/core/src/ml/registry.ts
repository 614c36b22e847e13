import { checkArgument, ErrantError } from "../errors.ts";
import type { LoadOptions } from "./load.ts";
import type { Stage } from "./stage.ts";

export type StageClass = new () => Stage;

/** Loads the model that a URI such as "models:/pump/3" names. */
export type SchemeLoader = (uri: string, options: LoadOptions) => Promise<Stage>;

const classesByName = new Map<string, StageClass>();
const namesByClass = new Map<unknown, string>();
const schemeLoaders = new Map<string, SchemeLoader>();

/** Lets a stage be saved and loaded. Give a name where a bundler may rename the class. */
export function registerStage(stageClass: StageClass, name: string = stageClass.name): void {
  const isStage = typeof (stageClass?.prototype as Partial<Stage> | undefined)?.saveState === "function";
  checkArgument(
    isStage,
    "registerStage's argument",
    "a class that extends Transformer, Estimator or Model",
    stageClass,
  );
  if ((classesByName.get(name) ?? stageClass) !== stageClass) {
    const advice = 'Give this one another name, as in registerStage(MyStage, "acme.MyStage").';
    throw new ErrantError("INVALID_ARGUMENT", `Another stage is registered as "${name}". ${advice}`);
  }
  classesByName.set(name, stageClass);
  namesByClass.set(stageClass, name);
}

export function registerModelScheme(scheme: string, loader: SchemeLoader): void {
  schemeLoaders.set(scheme, loader);
}

export function schemeLoaderFor(location: string): SchemeLoader | undefined {
  return schemeLoaders.get(/^([a-z-]+):\//.exec(location)?.[1] ?? "");
}

export function registeredStages(): ReadonlyMap<string, StageClass> {
  return classesByName;
}

export function registeredName(stageClass: unknown): string | undefined {
  return namesByClass.get(stageClass);
}
