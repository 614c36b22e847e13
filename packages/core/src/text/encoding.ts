import type Iconv from "iconv-lite";
import { describeValue, ErrantError } from "../errors.ts";
import { invalidOption } from "./text-options.ts";

export const UTF8 = "UTF-8";
/** What results when a Windows program appends to a UTF-8 file. */
export const MIXED = "UTF-8 with stray Windows-1252 bytes";
const WESTERN = "windows-1252";

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/** The Windows pages that hold what the detector's answers hold, and more. */
const WINDOWS_PAGES: Readonly<Record<string, string | undefined>> = {
  "ISO-8859-1": WESTERN,
  "ISO-8859-9": "windows-1254",
  "EUC-KR": "cp949",
};

export async function loadIconv(): Promise<typeof Iconv> {
  return (await import("iconv-lite")).default;
}

/** The encoding that a byte-order mark declares, or that the zero bytes of UTF-16 betray. */
export function markedEncoding(start: Buffer): string | undefined {
  const mark = start.toString("hex", 0, 4);
  if (mark === "fffe0000") return "UTF-32LE";
  if (mark === "0000feff") return "UTF-32BE";
  if (mark.startsWith("efbbbf")) return UTF8;
  const head = start.subarray(0, 512);
  const zeros = [0, 1].map((side) => head.filter((byte, index) => byte === 0 && index % 2 === side).length);
  const zerosOn = (side: number): boolean => zeros[side] > head.length / 4 && zeros[1 - side] < zeros[side] / 10;
  if (mark.startsWith("fffe") || zerosOn(1)) return "UTF-16LE";
  return mark.startsWith("feff") || zerosOn(0) ? "UTF-16BE" : undefined;
}

export function isWide(encoding: string): boolean {
  return /^(utf-?(16|32)|ucs)/i.test(encoding);
}

export async function checkEncoding(name: string): Promise<string> {
  if (/^utf-?8(-sig)?$/i.test(name)) return UTF8;
  if ((await loadIconv()).encodingExists(name) && !/^(hex|base64)$/i.test(name)) return name;
  throw invalidOption(`the encoding ${describeValue(name)} is unknown. Use a name such as "windows-1252" or "UTF-16".`);
}

/** Decodes bytes that hold whole characters. */
export async function decode(bytes: Buffer, encoding: string): Promise<string> {
  if (encoding === UTF8) return bytes.toString();
  const iconv = await loadIconv();
  if (encoding !== MIXED) return iconv.decode(bytes, encoding);
  return bytes.toString("latin1").replace(new RegExp(`${UTF8_SEQUENCE.source}|[\x80-\xff]`, "g"), (found) => {
    const character = Buffer.from(found, "latin1");
    return found.length > 1 ? character.toString() : iconv.decode(character, WESTERN);
  });
}

/** Guesses the encoding of bytes that are not UTF-8, and refuses where too little text leaves it open. */
export async function guessEncoding(path: string, bytes: Buffer): Promise<string> {
  const raw = bytes.toString("latin1");
  // Digits and repeats would drown the evidence.
  const cells = [...new Set(raw.split(/[\r\n\t,;"]/).filter((cell) => /[\x80-\xff]/.test(cell)))].slice(0, 2000);
  const words = cells.join(" ");
  const strays = words.replace(UTF8_SEQUENCE, "").match(/[\x80-\xff]/g)?.length ?? 0;
  if ((words.match(UTF8_SEQUENCE)?.length ?? 0) > strays) return MIXED;

  const [iconv, { analyse }] = await Promise.all([loadIconv(), import("chardet")]);
  const evidence = Buffer.from(words, "latin1");
  const ranked = analyse(evidence)
    .map(({ name, confidence }) => ({ name: WINDOWS_PAGES[name] ?? name, confidence }))
    .filter(({ name }) => !/^(UTF|ASCII)/.test(name) && iconv.encodingExists(name))
    .filter(({ name }) => !iconv.decode(evidence, name).includes("\ufffd"));
  const best = ranked.at(0);
  const rival = ranked.find(({ name }) => iconv.decode(evidence, name) !== iconv.decode(evidence, best?.name ?? name));
  const isClear = best !== undefined && best.confidence >= 25 && best.confidence >= 1.3 * (rival?.confidence ?? 0);
  if (isClear && words.length >= 60) return best.name;

  // Western text has its accents among plain letters, and no symbols inside words.
  const isWestern =
    !/[\xc0-\xff]{3}|[\x80-\xff]{4}|[\x81\x83\x8d\x8f\x90\x9d]|[a-z][\xa3\xa5\xb3\xb9\xbf][a-z]{2}/.test(words);
  if (isWestern) return WESTERN;
  const example = Buffer.from(cells.reduce((a, b) => (b.length > a.length ? b : a)).slice(0, 30), "latin1");
  const readings = ["windows-1250", "windows-1251", "Shift_JIS", "GBK", "Big5", "cp949"]
    .map((name) => `${describeValue(iconv.decode(example, name))} in ${name}`)
    .filter((reading) => !reading.includes("\ufffd"));
  const problem = `${path} is not UTF-8, and holds too little text to tell its encoding`;
  throw new ErrantError("BAD_FILE", `${problem}. Set the option encoding. One value reads ${readings.join(", ")}.`);
}
