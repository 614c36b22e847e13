/** The address of doubles. Every column has room for an even count, so a loop over pairs may pass an odd end. */
export type Column = usize;
/** The address of 32-bit integers. */
export type Integers = usize;

export function get(column: Column, row: i32): f64 {
  return load<f64>(column + (row << 3));
}

export function set(column: Column, row: i32, value: f64): void {
  store<f64>(column + (row << 3), value);
}

export function getPair(column: Column, row: i32): v128 {
  return v128.load(column + (row << 3));
}

export function setPair(column: Column, row: i32, pair: v128): void {
  v128.store(column + (row << 3), pair);
}

export function getInteger(integers: Integers, index: i32): i32 {
  return load<i32>(integers + (index << 2));
}

export function setInteger(integers: Integers, index: i32, value: i32): void {
  store<i32>(integers + (index << 2), value);
}

export function sumOfPair(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}
