// Field numbers and codes are those of onnx.proto.
import { nested, raw, whole, wholes } from "./protobuf.ts";

export const TYPES = { float: 1, int32: 6, int64: 7, double: 11 } as const;
export const ML_DOMAIN = "ai.onnx.ml";

const IR_VERSION = 8;
const OPSETS = { "": 15, [ML_DOMAIN]: 1 };
const ATTRIBUTE = { int: 2, string: 3, floats: 6, ints: 7, strings: 8 };

type Tensor = Float32Array | Float64Array | Int32Array | BigInt64Array;
type Attribute = number | string | Float32Array | Int32Array | string[];

function typeOfTensor(values: Tensor): number {
  if (values instanceof Float32Array) return TYPES.float;
  if (values instanceof Float64Array) return TYPES.double;
  return values instanceof Int32Array ? TYPES.int32 : TYPES.int64;
}

function attributeFields(value: Attribute): Uint8Array[] {
  if (typeof value === "number") return [whole(20, ATTRIBUTE.int), whole(3, value)];
  if (typeof value === "string") return [whole(20, ATTRIBUTE.string), nested(4, value)];
  if (value instanceof Float32Array) return [whole(20, ATTRIBUTE.floats), raw(7, value)];
  if (value instanceof Int32Array) return [whole(20, ATTRIBUTE.ints), wholes(8, value)];
  const encoded = new Map([...new Set(value)].map((text) => [text, nested(9, text)]));
  return [whole(20, ATTRIBUTE.strings), Buffer.concat(value.map((text) => encoded.get(text) as Uint8Array))];
}

/** Describes a matrix with any number of rows. */
function matrixInfo(name: string, type: number, width: number): Uint8Array[] {
  const shape = [nested(1, nested(2, "rows")), nested(1, whole(1, width))];
  return [nested(1, name), nested(2, nested(1, [whole(1, type), nested(2, shape)]))];
}

/** Collects an ONNX graph. Values go by name, and each method returns the name of the one that it makes. */
export class Graph {
  readonly #fields: Uint8Array[] = [nested(2, "isolation_forest")];

  input(name: string, width: number): string {
    this.#fields.push(nested(11, matrixInfo(name, TYPES.float, width)));
    return name;
  }

  /** Gives out a value of one column. */
  output(name: string, type: number, value: string): void {
    this.#fields.push(nested(1, [nested(1, value), nested(2, name), nested(4, "Identity")]));
    this.#fields.push(nested(12, matrixInfo(name, type, 1)));
  }

  constant(values: Tensor, shape: readonly number[] = [values.length]): string {
    const name = this.#newName("constant");
    const dimensions = shape.map((size) => whole(1, size));
    this.#fields.push(nested(5, [...dimensions, whole(2, typeOfTensor(values)), nested(8, name), raw(9, values)]));
    return name;
  }

  /** A constant of the kind that shapes and axes are given in. */
  integers(...values: number[]): string {
    return this.constant(BigInt64Array.from(values, BigInt));
  }

  op(
    type: string,
    inputs: readonly string[],
    attributes: Readonly<Record<string, Attribute>> = {},
    domain = "",
  ): string {
    const name = this.#newName(type);
    const settings = Object.entries(attributes).map(([key, value]) =>
      nested(5, [nested(1, key), ...attributeFields(value)]),
    );
    const reads = inputs.map((input) => nested(1, input));
    this.#fields.push(nested(1, [...reads, nested(2, name), nested(4, type), ...settings, nested(7, domain)]));
    return name;
  }

  toModel(properties: Readonly<Record<string, string>>): Uint8Array {
    return Buffer.concat([
      whole(1, IR_VERSION),
      nested(2, "errant"),
      nested(7, this.#fields),
      ...Object.entries(OPSETS).map(([domain, version]) => nested(8, [nested(1, domain), whole(2, version)])),
      ...Object.entries(properties).map(([key, value]) => nested(14, [nested(1, key), nested(2, value)])),
    ]);
  }

  /** Inputs may be named after users' columns, so these names are unlike any. */
  #newName(kind: string): string {
    return `errant/${kind}/${this.#fields.length}`;
  }
}
