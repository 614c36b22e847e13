import { open } from "node:fs/promises";
import { ErrantError } from "../../errors.ts";
import { listNames, suggestNames } from "../../names.ts";
import { extensionOf } from "../../storage/file-names.ts";
import { openArrow, type OpenedBatches, writeArrow } from "./arrow.ts";
import { openCsv } from "./csv/open-csv.ts";
import type { FormatOptions, OpenedFiles, ScanContext } from "./format.ts";
import { openJson, writeJson } from "./json.ts";
import { openParquet, writeParquet } from "./parquet.ts";
import { writeCsv } from "./write-csv.ts";
import type { WriteJob, WriteResult } from "./writing.ts";
import { openXlsx } from "./xlsx.ts";

export type Opened = OpenedFiles | OpenedBatches;

interface Format {
  readonly extensions: readonly string[];
  /** How its files begin, read as Latin-1. */
  readonly start?: RegExp;
  open(paths: readonly string[], options: FormatOptions, context: ScanContext): Promise<Opened>;
  write(job: WriteJob): Promise<WriteResult>;
}

function refuseXlsx(): never {
  throw new ErrantError(
    "UNSUPPORTED",
    "Errant reads workbooks, but does not write them. Write a .csv file, which Excel opens.",
  );
}

const FORMATS = new Map<string, Format>([
  ["csv", { extensions: ["csv", "tsv"], open: openCsv, write: writeCsv }],
  ["parquet", { extensions: ["parquet", "parq", "pq"], start: /^PAR1[^ -~]/, open: openParquet, write: writeParquet }],
  ["json", { extensions: ["json", "jsonl", "ndjson"], start: /^\s*\[?\s*\{\s*"/, open: openJson, write: writeJson }],
  [
    "arrow",
    { extensions: ["arrow", "arrows", "feather", "ipc"], start: /^(ARROW1|ÿÿÿÿ)/, open: openArrow, write: writeArrow },
  ],
  [
    "xlsx",
    {
      extensions: ["xlsx", "xlsm"],
      start: /^PK.*(\[Content_Types|_rels|docProps|xl\/)/s,
      open: openXlsx,
      write: refuseXlsx,
    },
  ],
]);

export function formatNamed(name: string): Format {
  const format = FORMATS.get(String(name).toLowerCase());
  if (format) return format;
  throw new ErrantError(
    "INVALID_OPTION",
    `There is no format "${name}". ${suggestNames(String(name), [...FORMATS.keys()], "formats")}`,
  );
}

export function readableExtensions(name: string): readonly string[] {
  return name === "auto" ? [...FORMATS.values()].flatMap((format) => format.extensions) : formatNamed(name).extensions;
}

function formatWhere(test: (format: Format) => boolean | undefined): string | undefined {
  return [...FORMATS].find(([, format]) => test(format))?.[0];
}

export function formatOfExtension(path: string): string | undefined {
  return formatWhere(({ extensions }) => extensions.includes(extensionOf(path)));
}

/** The format to write a path in. */
export function formatOfPath(path: string): string {
  const name = formatOfExtension(path);
  if (name) return name;
  throw new ErrantError(
    "INVALID_OPTION",
    `Cannot tell which format to write "${path}" in. End the name in .csv, .parquet, .json or .arrow.`,
  );
}

async function formatOfFile(path: string): Promise<string> {
  const named = formatOfExtension(path);
  if (named && named !== "csv") return named;
  const file = await open(path);
  const { buffer, bytesRead } = await file.read(Buffer.alloc(64), 0, 64, 0).finally(() => file.close());
  return formatWhere(({ start }) => start?.test(buffer.toString("latin1", 0, bytesRead))) ?? "csv";
}

/** The format to read files in: by extension, else by their first bytes, else as delimited text. */
export async function formatOfFiles(paths: readonly string[]): Promise<string> {
  const names = new Set<string>();
  for (const path of paths) names.add(await formatOfFile(path));
  if (names.size === 1) return [...names][0];
  const advice = 'Pick one kind with a pattern such as "*.csv".';
  throw new ErrantError(
    "INVALID_OPTION",
    `The files beside ${paths[0]} are of several formats (${listNames([...names])}). ${advice}`,
  );
}
