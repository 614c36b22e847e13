import { writeFile } from "node:fs/promises";
import { checkFileTarget, type DataFrame, ErrantError, option, type Place, placeAt, readOptions } from "@errant/core";
import { splitCredentials, type StorageCredentials, throwIfAborted, type WriteMode } from "@errant/core";
import { buildReport } from "./build-report.ts";
import { type ReportOptions, SUBJECT } from "./options.ts";

const MODE = { mode: option.oneOf("error", "errorifexists", "overwrite", "ignore") };

export interface WriteReportOptions extends ReportOptions, StorageCredentials {
  readonly mode?: WriteMode | undefined;
}

function formatOf({ name }: Place): "html" | "svg" {
  if (/\.html?$/i.test(name)) return "html";
  if (/\.svg$/i.test(name)) return "svg";
  const advice = "End it in .html for the page, or in .svg for the chart alone.";
  throw new ErrantError("INVALID_ARGUMENT", `${name} names no format of a report. ${advice}`);
}

/** Writes the page to an .html path or blob URL, or its chart to an .svg one. The file appears only when it is complete. */
export async function writeReport(scored: DataFrame, target: string, options: WriteReportOptions = {}): Promise<void> {
  const { mode: givenMode, ...others } = options;
  const { mode } = readOptions(SUBJECT, MODE, { mode: givenMode });
  const [credentials, reportOptions] = splitCredentials(others);
  const place = placeAt(target, { credentials, signal: options.signal });
  const format = formatOf(place);
  const overwrite = mode === "overwrite";
  if (mode === "ignore" && (await place.kind())) return;
  await checkFileTarget(place, overwrite);
  await place.writeFile({
    overwrite,
    async write(draft) {
      // The chart shows no warnings.
      const report = await buildReport(scored, { ...reportOptions, ...(format === "svg" && { dataQuality: false }) });
      await writeFile(draft, report[format]());
      throwIfAborted(options.signal);
    },
  });
}
