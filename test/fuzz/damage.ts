// Damage to a sound input gets much further into a parser than noise does.
import fc from "fast-check";

/** Evenly spread, where fc.nat() favours the ends. */
export const position = fc.noBias(fc.nat());

// The largest counts, as fixed-width numbers and as varints, and runs that nest or never end.
const RUNS = [
  "00",
  "01",
  "7f",
  "80",
  "ff",
  "ffffff7f",
  "00000040",
  "ffffffff",
  "00000000",
  "feffffff07",
  "feffffffffffff7f",
]
  .map((hex) => Buffer.from(hex, "hex"))
  .concat([Buffer.alloc(40, 0xff), Buffer.alloc(40, 0x1c), Buffer.alloc(40, 0x19)]);

export const byteEdits = fc.array(
  fc.record({
    kind: fc.constantFrom("replace", "replace", "replace", "replace", "replace", "replace", "insert", "remove", "cut"),
    at: position,
    run: fc.oneof(fc.constantFrom(...RUNS), fc.uint8Array({ minLength: 1, maxLength: 2 })),
  }),
  { minLength: 1, maxLength: 2 },
);

export function editBytes(original, edits) {
  return edits.reduce((bytes, { kind, at, run }) => {
    const start = at % (bytes.length + 1);
    const added = kind === "replace" || kind === "insert" ? [run] : [];
    const end = { insert: start, cut: bytes.length }[kind] ?? start + run.length;
    return Buffer.concat([bytes.subarray(0, start), ...added, bytes.subarray(end)]);
  }, Buffer.from(original));
}

/** JSON that JSON.stringify cannot write stands in a text, between these marks. */
const raw = (json) => `<<${json}>>`;
const SPELLED = { deep: "[".repeat(20_000) + "]".repeat(20_000), huge: "1e999" };

// prettier-ignore
const ODD_VALUES = [
  undefined, null, true, false, 0, 1, -1, 2, 0.5, 1e-320, 1e5, 1e9, 2 ** 31, 2 ** 53, 1e308, -1e308,
  "", " ", "a", "0", "NaN", "\0", "\ud800", "'\"", "__proto__", "constructor", "../beside", "x".repeat(5000),
  "0000-00-00T00:00:00Z", "0001-01-01T00:00:00Z", "9999-12-31T23:59:59Z", "2024-02-30T25:61:61+99:99",
  [], [null], [[]], [0], ["a", "a"], [{}], {}, { length: 1e9 }, { toString: 1, valueOf: 1 }, [{ toString: 1 }],
  { $number: "NaN" }, { $number: "Infinity" }, { $bigint: "1" }, { $date: 1e20 }, { $stage: {} },
  raw("deep"), raw("huge"),
];

export const jsonEdits = fc.array(
  fc.record({
    path: fc.array(position, { minLength: 6, maxLength: 6 }),
    value: fc.noBias(fc.constantFrom(...ODD_VALUES)),
  }),
  { minLength: 1, maxLength: 2 },
);

/** Goes down by the choices in `path`, mostly to a leaf. */
function replaced(node, [choice, ...rest], value, isRoot = false) {
  const keys = typeof node === "object" && node !== null ? Object.keys(node) : [];
  if (keys.length === 0 || choice === undefined || (!isRoot && choice % 7 === 0)) return value;
  // A branch is worth several leaves.
  const weighted = keys.flatMap((key) =>
    new Array(Object.keys(Object(node[key])).length > 0 && typeof node[key] === "object" ? 4 : 1).fill(key),
  );
  const key = weighted[Math.floor(choice / 7) % weighted.length];
  return Object.assign(Array.isArray(node) ? [...node] : { ...node }, { [key]: replaced(node[key], rest, value) });
}

/** The text of a JSON value in which some parts have been replaced. */
export function editJson(original, edits) {
  const edited = edits.reduce((node, { path, value }) => replaced(node, path, value, true), original);
  return (JSON.stringify(edited) ?? "").replace(/"<<(\w+)>>"/g, (_, name) => SPELLED[name]);
}
