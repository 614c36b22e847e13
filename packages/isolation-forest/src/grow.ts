type NumberArray = Int32Array | Float32Array | Float64Array;

/** The array itself if it is long enough, or else a copy with room to spare. */
export function withRoomFor<T extends NumberArray>(array: T, length: number): T {
  if (length <= array.length) return array;
  const SameKind = array.constructor as new (length: number) => T;
  const grown = new SameKind(Math.max(length, Math.ceil(array.length * 1.5), 64));
  grown.set(array);
  return grown;
}
