import { inspectText } from "../../../text/inspect.ts";
import { readTextOptions } from "../../../text/text-options.ts";
import type { OpenFiles } from "../format.ts";
import { CsvFiles } from "./csv-files.ts";

export const openCsv: OpenFiles = async (paths, given, context) => {
  const options = readTextOptions(given);
  return new CsvFiles(await inspectText(paths, options, context.signal), options.timeZone ?? context.timeZone);
};
