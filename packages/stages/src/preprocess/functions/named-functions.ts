// A saved model holds no code, so a stage saves the name of its function, and finds the function here on loading.
import { checkArgument, ErrantError, type Param, param, type Stage } from "@errant/core";

type AnyFunction = (...inputs: never[]) => unknown;

const functionsByName = new Map<string, AnyFunction>();

/** Names a function, so that a Lambda or UDFTransformer that uses it can be saved and loaded. Returns the function. */
export function registerFunction<Fn extends AnyFunction>(name: string, fn: Fn): Fn {
  checkArgument(typeof name === "string" && name !== "", "registerFunction's first argument", "a name", name);
  checkArgument(typeof fn === "function", "registerFunction's second argument", "a function", fn);
  if ((functionsByName.get(name) ?? fn) !== fn)
    throw new ErrantError("INVALID_ARGUMENT", `Another function is registered as "${name}". Choose another name.`);
  functionsByName.set(name, fn);
  return fn;
}

function nameOf(fn: unknown): string | undefined {
  return [...functionsByName].find(([, registered]) => registered === fn)?.[0];
}

/** Takes a function or a registered name. A registered function is kept as its name. */
export function functionParam<Fn extends AnyFunction>(help: string): Param<Fn | string> {
  return param.custom<Fn | string>(help, {
    expects: "a function, or the name that registerFunction gave one",
    check: (value) => {
      if (typeof value === "function") return nameOf(value) ?? (value as Fn);
      return typeof value === "string" && value !== "" ? value : undefined;
    },
  });
}

export function functionFor<Fn extends AnyFunction>(stage: Stage, given: Fn | string): Fn {
  const found = typeof given === "string" ? functionsByName.get(given) : given;
  if (found) return found as Fn;
  const problem = `no function is registered as "${String(given)}"`;
  const advice = "First import the module that calls registerFunction for it (--import FILE in the command).";
  throw new ErrantError("UNKNOWN_STAGE", `${stage.stageName}: ${problem}. ${advice}`);
}

export function checkSavable(stage: Stage, name: string): void {
  if (!stage.isSet(name)) return;
  // The function may have been registered since it was set.
  if (typeof stage.set(name, stage.get(name)).get(name) === "string") return;
  const problem = `its ${name} is a function without a registered name, and a saved model holds no code`;
  const advice = `Set ${name} to registerFunction("a name", theFunction), and make the same call before loading.`;
  throw new ErrantError("UNSUPPORTED", `${stage.stageName} cannot be saved: ${problem}. ${advice}`);
}

export function checkRegistered(stage: Stage, name: string): void {
  if (stage.isSet(name)) functionFor(stage, stage.get(name) as AnyFunction | string);
}
