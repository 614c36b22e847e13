import { describeValue, ErrantError } from "../errors.ts";
import { indexOfName, suggestNames } from "../names.ts";
import type { Param } from "./param.ts";
import { registeredName } from "./registry.ts";

export type ParamSpecs = Readonly<Record<string, Param<unknown, unknown>>>;

type ValueOf<P> = P extends Param<infer Value, unknown> ? Value : never;
type GivenOf<P> = P extends { given?: infer Given } ? Given : never;

/** What a stage's constructor takes. */
export type ParamValues<Specs> = { readonly [Name in keyof Specs]?: GivenOf<Specs[Name]> };

/** `setX` and `getX` for each parameter. */
export type Accessors<Specs> = {
  [Name in keyof Specs & string as `set${Capitalize<Name>}`]: <This>(this: This, value: GivenOf<Specs[Name]>) => This;
} & {
  [Name in keyof Specs & string as `get${Capitalize<Name>}`]: () => ValueOf<Specs[Name]>;
};

type AnyClass = (abstract new (values?: never) => Params) & { readonly params: ParamSpecs };

/** A base class with more parameters. */
export type WithParams<Base extends AnyClass, Specs> = (abstract new (
  values?: ParamValues<Base["params"] & Specs>,
) => InstanceType<Base> & Accessors<Specs>) & {
  readonly params: Base["params"] & Specs;
  readonly with: typeof Params.with;
};

function capitalize(name: string): string {
  return name[0].toUpperCase() + name.slice(1);
}

/** Holds checked parameter values. Each is declared once, through `with`. */
export abstract class Params {
  static readonly params: Record<never, never> = {};

  /** A base class that has these parameters too: as constructor options, and with `setX` and `getX`. */
  static with<Base extends AnyClass, Specs extends ParamSpecs>(this: Base, specs: Specs): WithParams<Base, Specs> {
    abstract class Extended extends (this as unknown as typeof Params) {}
    Object.defineProperty(Extended, "params", { value: { ...this.params, ...specs } });
    const define = (name: string, value: unknown): unknown =>
      Object.defineProperty(Extended.prototype, name, { value, writable: true, configurable: true });
    for (const name of Object.keys(specs)) {
      define(`set${capitalize(name)}`, function (this: Params, value: unknown) {
        return this.set(name, value);
      });
      define(`get${capitalize(name)}`, function (this: Params) {
        return this.get(name);
      });
    }
    return Extended as unknown as WithParams<Base, Specs>;
  }

  protected paramValues: Map<string, unknown> = new Map();

  constructor(values: object = {}) {
    for (const [name, value] of Object.entries(values)) if (value !== undefined) this.set(name, value);
  }

  /** What messages and plans call this. */
  get stageName(): string {
    return registeredName(this.constructor) ?? this.constructor.name;
  }

  get params(): ParamSpecs {
    return (this.constructor as typeof Params).params;
  }

  /** Sets a parameter by name. It changes this object and returns it, as in Spark. */
  set(name: string, value: unknown): this {
    const declared = this.declaredName(name);
    const { type, traits } = this.params[declared];
    const checked = type.check(value);
    if (checked === undefined) {
      const found = traits.isSecret ? "" : `, but is ${describeValue(value)}`;
      throw new ErrantError("INVALID_PARAM", `${this.stageName}: ${declared} must be ${type.expects}${found}.`);
    }
    this.paramValues.set(declared, checked);
    return this;
  }

  /** Sets a parameter from text, as a command line gives it. */
  setFromText(name: string, text: string): this {
    return this.set(name, this.params[this.declaredName(name)].type.fromText?.(text) ?? text);
  }

  /** The value that was set, or else the default. */
  get(name: string): unknown {
    const declared = this.declaredName(name);
    const { traits, help } = this.params[declared];
    const value = this.paramValues.get(declared) ?? traits.default;
    if (value !== undefined || traits.isOptional) return Array.isArray(value) ? [...(value as unknown[])] : value;
    throw new ErrantError(
      "INVALID_PARAM",
      `${this.stageName}: ${declared} is not set. Call set${capitalize(declared)}. ${help}`,
    );
  }

  isSet(name: string): boolean {
    return this.paramValues.has(this.declaredName(name));
  }

  isDefined(name: string): boolean {
    return this.isSet(name) || this.params[this.declaredName(name)].traits.default !== undefined;
  }

  clear(name: string): this {
    this.paramValues.delete(this.declaredName(name));
    return this;
  }

  /** A line for each parameter, in Spark's layout. */
  explainParams(): string {
    const lines = Object.keys(this.params)
      .sort()
      .map((name) => {
        const { help, type, traits } = this.params[name];
        const state = [
          ...(traits.default === undefined ? [] : [`default: ${describeValue(traits.default)}`]),
          ...(this.isSet(name) ? [`current: ${traits.isSecret ? "(hidden)" : describeValue(this.get(name))}`] : []),
        ];
        return `${name}: ${help} Must be ${type.expects}. (${state.join(", ") || "undefined"})`;
      });
    return lines.join("\n");
  }

  /** Keeps secrets out of console.log. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const set = [...this.paramValues].map(
      ([name, value]) => `${name}: ${this.params[name].traits.isSecret ? "(hidden)" : describeValue(value)}`,
    );
    return `${this.stageName}(${set.join(", ")})`;
  }

  private declaredName(name: string): string {
    if (Object.hasOwn(this.params, name)) return name;
    const names = Object.keys(this.params);
    const declared = names[indexOfName(name, names)] as string | undefined;
    if (declared !== undefined) return declared;
    throw new ErrantError(
      "INVALID_PARAM",
      `${this.stageName} has no parameter "${name}". ${suggestNames(name, names, "parameters", Infinity)}`,
    );
  }
}
