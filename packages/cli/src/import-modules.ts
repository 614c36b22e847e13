import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { ErrantError } from "@errant/core";

/** Runs the user's modules, which register their own stages. */
export async function importModules(paths: readonly string[]): Promise<void> {
  for (const path of paths) {
    if (!existsSync(path)) {
      throw new ErrantError("FILE_NOT_FOUND", `--import: the file ${path} does not exist. Check the path.`);
    }
    try {
      await import(pathToFileURL(path).href);
    } catch (cause) {
      const advice = /\.[cm]?ts$/.test(path) ? "Compile it to JavaScript first." : "Check that Node can run it.";
      const problem = String(cause).replace(/\.$/, "");
      throw new ErrantError("FUNCTION_FAILED", `--import: loading ${path} failed with ${problem}. ${advice}`, {
        cause,
      });
    }
  }
}
