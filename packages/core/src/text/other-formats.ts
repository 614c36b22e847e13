import { ErrantError } from "../errors.ts";

/* eslint-disable no-control-regex -- files are told apart by their control bytes */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^PAR1[\x00-\x08\x15]/, "a Parquet file. Read it with read.parquet"],
  [/^ARROW1\0|^\xff\xff\xff\xff/, "an Arrow file. Read it with read.arrow"],
  [/^PK\x03\x04/, "a zip archive or an .xlsx workbook. Unpack it, or save the sheet as CSV"],
  [/^\xd0\xcf\x11\xe0/, "an old Excel workbook. Save the sheet as CSV"],
  [/^BZh\d1AY|^\xfd7zXZ|^7z\xbc\xaf/, "compressed with something other than gzip or zstd. Unpack it first"],
  [/^%PDF-/, "a PDF document. Export the table as CSV"],
  [/^\s*(\[\s*)?\{\s*"[^"\n]*"\s*:/, "JSON. Read it with read.json"],
  [/^\s*<(!doctype html|html|\?xml)/i, "a web page or XML. Check that the download or export worked"],
];
const CONTROL_BYTES = /[\x00-\x08\x0e-\x19]/g;
/* eslint-enable no-control-regex */

/** Throws if the first bytes of a file are those of something other than delimited text. */
export function refuseOtherFormats(path: string, start: Buffer): void {
  const head = start.toString("latin1", 0, 2048).replace(/\0+$/, "");
  const controls = head.match(CONTROL_BYTES)?.length ?? 0;
  const binary =
    controls > Math.max(8, head.length * 0.06) ? "binary data. If it is text, set the option encoding" : "";
  const found = SIGNATURES.find(([signature]) => signature.test(head))?.[1] ?? binary;
  if (found) throw new ErrantError("BAD_FILE", `${path} is not delimited text: it is ${found}.`);
}
