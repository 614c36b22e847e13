// Finds a short pattern of bytes sixteen positions at a time, through a WebAssembly loop that is built for it.

export interface Memory {
  readonly buffer: ArrayBuffer;
}

// TypeScript declares WebAssembly only together with the DOM.
declare const WebAssembly: {
  Memory: new (pages: { initial: number }) => Memory;
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: { find: Finder } };
};

/** WebAssembly code that leaves a vector with a set byte for each position that matches. */
export type Test = readonly number[];

/** The first match from `start` on, or at least `end` if there is none before it. */
export type Finder = (start: number, end: number) => number;

/** A finder reads up to this many bytes past `end`. */
export const READS_BEYOND = 48;

// prettier-ignore
const OP = {
  loop: 0x03, if: 0x04, end: 0x0b, branchIf: 0x0d, return: 0x0f, get: 0x20, tee: 0x22, constant: 0x41,
  isBelow: 0x49, trailingZeros: 0x68, add: 0x6a, and: 0x71, noResult: 0x40, int: 0x7f, signature: 0x60, vector: 0xfd,
};
// prettier-ignore
const VECTOR = {
  load: 0x00, constant: 0x0c, equals: 0x23, isAbove: 0x27, not: 0x4d, and: 0x4e, or: 0x50, bitmask: 0x64, add: 0x6e,
};
const HALVES_EQUAL = [OP.vector, 0xd6, 0x01];
const PAGE = 1 << 16;
const SECTION = { types: 1, imports: 2, functions: 3, exports: 7, code: 10 };
const [POSITION, END, MATCHES] = [0, 1, 2];

const bytesAt = (offset: number): Test => [OP.get, POSITION, OP.vector, VECTOR.load, 0, offset];
const sixteen = (byte: number): Test => [OP.vector, VECTOR.constant, ...new Array<number>(16).fill(byte)];
const apply = (operation: number, ...operands: Test[]): Test => [...operands.flat(), OP.vector, operation];

export const all = (...tests: Test[]): Test => tests.reduce((one, other) => apply(VECTOR.and, one, other));
export const any = (...tests: Test[]): Test => tests.reduce((one, other) => apply(VECTOR.or, one, other));
export const not = (test: Test): Test => apply(VECTOR.not, test);

/** Letters match in either case, and must be given in lower case. */
export function is(character: string, offset: number): Test {
  const bytes = /[a-z]/.test(character) ? apply(VECTOR.or, bytesAt(offset), sixteen(0x20)) : bytesAt(offset);
  return apply(VECTOR.equals, bytes, sixteen(character.charCodeAt(0)));
}

/** Bytes beyond ASCII come before all others, since only signed bytes compare in one instruction. */
export function isBefore(character: string, offset: number): Test {
  return apply(VECTOR.isAbove, sixteen(character.charCodeAt(0)), bytesAt(offset));
}

export function isAfter(character: string, offset: number): Test {
  return apply(VECTOR.isAbove, bytesAt(offset), sixteen(character.charCodeAt(0)));
}

export function isDigit(offset: number): Test {
  // The sum makes the digits the ten highest signed bytes.
  return apply(VECTOR.isAbove, apply(VECTOR.add, bytesAt(offset), sixteen(0x7f - 0x39)), sixteen(0x7f - 10));
}

/** Matches where a test does at all eight positions of a half of the sixteen. */
export function eightTimes(test: Test): Test {
  return [...test, ...sixteen(0xff), ...HALVES_EQUAL];
}

/** Prefixed with its length, in two groups of seven bits. */
const sized = (bytes: readonly number[]): number[] => [(bytes.length & 0x7f) | 0x80, bytes.length >> 7, ...bytes];
const named = (name: string): number[] => sized([...Buffer.from(name)]);
const section = (id: number, entry: readonly number[]): number[] => [id, ...sized([1, ...entry])];

export function newMemory(bytes: number): Memory {
  return new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE) });
}

/** Finds where all the stages match. Each is tried only where those before it did, so a rare one should come first. */
export function finderOf(memory: Memory, ...stages: readonly Test[]): Finder {
  // prettier-ignore
  const opened = stages.flatMap((test, stage) => [
    ...apply(VECTOR.bitmask, test), ...(stage > 0 ? [OP.get, MATCHES, OP.and] : []), OP.tee, MATCHES, OP.if, OP.noResult,
  ]);
  // prettier-ignore
  const body = [
    1, 1, OP.int,
    OP.loop, OP.noResult,
      ...opened, OP.get, POSITION, OP.get, MATCHES, OP.trailingZeros, OP.add, OP.return, ...stages.map(() => OP.end),
      OP.get, POSITION, OP.constant, 16, OP.add, OP.tee, POSITION, OP.get, END, OP.isBelow, OP.branchIf, 0,
    OP.end,
    OP.get, END, OP.end,
  ];
  const code = Uint8Array.from([
    ...Buffer.from("\0asm\x01\0\0\0"),
    ...section(SECTION.types, [OP.signature, 2, OP.int, OP.int, 1, OP.int]),
    ...section(SECTION.imports, [...named("host"), ...named("memory"), 2, 0, 0]),
    ...section(SECTION.functions, [0]),
    ...section(SECTION.exports, [...named("find"), 0, 0]),
    ...section(SECTION.code, sized(body)),
  ]);
  return new WebAssembly.Instance(new WebAssembly.Module(code), { host: { memory } }).exports.find;
}
