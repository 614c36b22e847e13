// A sheet is turned into delimited text, so that titles, units rows and types are handled as in any export.
import { writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { ErrantError, messageOf } from "../../errors.ts";
import { indexOfName, listNames, suggestNames } from "../../names.ts";
import { openCsv } from "./csv/open-csv.ts";
import type { FormatOptions, OpenedFiles, ScanContext } from "./format.ts";

type Cells = readonly (readonly unknown[])[];

/** Excel counts days from the end of 1899, and a bare time of day is a fraction of day 0. */
const END_OF_DAY_ZERO = Date.UTC(1899, 11, 31);

/** Excel keeps a time as a fraction of a day, and the library rounds it down, at times by a whole millisecond. */
function timePrinter(times: readonly number[]): (time: number) => string {
  const isCoarse = times.every((time) => time % 10 === 0 || (time + 1) % 10 === 0);
  const exact = (time: number): number => (isCoarse ? Math.ceil(time / 10) * 10 : time);
  const areDays = times.every((time) => exact(time) % 86_400_000 === 0);
  const areTimesOfDay = times.every((time) => exact(time) < END_OF_DAY_ZERO);
  return (time) =>
    new Date(exact(time)).toISOString().slice(areTimesOfDay ? 11 : 0, areDays && !areTimesOfDay ? 10 : -1);
}

/** A number without a decimal mark, as 1234e-3, so that no guess about the marks in text cells can change it. */
function withoutMark(value: number): string {
  const [digits, exponent] = value.toExponential().split("e");
  return `${digits.replace(".", "")}e${Number(exponent) - (digits.split(".")[1]?.length ?? 0)}`;
}

function toText(rows: Cells, isMarkGiven: boolean): string {
  const areMarksInDoubt =
    isMarkGiven || rows.some((row) => row.some((cell) => typeof cell === "string" && /^[-+\d. ]+,\d+$/.test(cell)));
  const printers = (rows[0] ?? []).map((_, column) =>
    timePrinter(
      rows
        .map((row) => row[column])
        .filter((cell) => cell instanceof Date)
        .map(Number),
    ),
  );
  const cellText = (cell: unknown, column: number): string => {
    if (areMarksInDoubt && typeof cell === "number" && !Number.isInteger(cell)) return withoutMark(cell);
    const text =
      cell instanceof Date ? printers[column](cell.getTime()) : ((cell ?? "") as string | number | boolean).toString();
    return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => `${row.map(cellText).join(",")}\n`).join("");
}

async function readSheet(
  path: string,
  wanted: unknown,
  isMarkGiven: boolean,
): Promise<{ text: string; notes: string[] }> {
  const { default: readWorkbook } = await import("read-excel-file/node");
  const sheets = await readWorkbook(path).catch((cause: unknown) => {
    const advice = "Save it from Excel as .xlsx without a password, or as CSV.";
    throw new ErrantError("BAD_FILE", `Cannot read ${path} as a workbook (${messageOf(cause)}). ${advice}`, { cause });
  });
  const names = sheets.map(({ sheet }) => sheet);
  const name = wanted === undefined ? names[0] : (wanted as string | number).toString();
  const index = indexOfName(name, names);
  if (index < 0)
    throw new ErrantError("INVALID_OPTION", `${path} has no sheet "${name}". ${suggestNames(name, names, "sheets")}`);
  const others = `Read the first sheet, "${name}". The option sheet picks another: ${listNames(names.slice(1))}.`;
  return {
    text: toText(sheets[index].data, isMarkGiven),
    notes: wanted === undefined && names.length > 1 ? [others] : [],
  };
}

export async function openXlsx(
  paths: readonly string[],
  given: FormatOptions,
  context: ScanContext,
): Promise<OpenedFiles> {
  const [sheetOption] = Object.keys(given).filter((name) => name.toLowerCase() === "sheet");
  const { [sheetOption]: wanted, ...textOptions } = given;
  const sheets = await Promise.all(
    paths.map((path) =>
      readSheet(
        path,
        wanted,
        Object.keys(given).some((name) => name.toLowerCase() === "decimal"),
      ),
    ),
  );
  let copies: string[] = [];
  const inOwnNames = (message: string): string =>
    copies.reduce(
      (text, copy, index) =>
        text.replaceAll(copy, () => paths[index]).replaceAll(basename(copy), () => basename(paths[index])),
      message,
    );
  const rethrow = (error: unknown): never => {
    throw error instanceof ErrantError
      ? new ErrantError(error.code, inOwnNames(error.message), { cause: error })
      : error;
  };
  // The copies last for one action, so each action makes its own.
  const openCopies = async (action: ScanContext): Promise<OpenedFiles> => {
    copies = await Promise.all(sheets.map((_, index) => action.tempFile(`sheet${index}.csv`)));
    await Promise.all(copies.map((copy, index) => writeFile(copy, sheets[index].text)));
    const options = { samplingRatio: 1, ...textOptions, sep: ",", quote: '"', escape: '"', encoding: "utf-8" };
    return openCsv(copies, options, action).catch(rethrow);
  };
  let text = await openCopies(context);
  return {
    fields: text.fields,
    get notes() {
      return [...sheets.flatMap((sheet) => sheet.notes), ...text.notes.map(inOwnNames)];
    },
    checksValues: true,
    async scan(action) {
      text = await openCopies(action);
      return text.scan(action).catch(rethrow);
    },
    async explain(message, action) {
      const explained = await text.explain?.(message, action);
      return explained && new ErrantError(explained.code, inOwnNames(explained.message));
    },
  };
}
