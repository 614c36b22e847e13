import { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";
import { ROOT } from "./support/command.ts";

const eslint = new ESLint({ cwd: ROOT, overrideConfig: tseslint.configs.disableTypeChecked });

test.each([
  ["report/src", 'import "@errant/stages";', undefined],
  ["core/src/engine", 'import "@duckdb/node-bindings"; import "../errors.ts";', undefined],
  ["stages/src", 'import "@errant/report";', "direction"],
  ["detectors/src", 'export * from "@errant/core";', "direction"],
  ["core/src", 'await import("@errant/stages");', "direction"],
  ["mlflow/src", 'export type Page = import("@errant/report").Report;', "direction"],
  ["cli/src", 'import "errant";', "direction"],
  ["cli/src", 'import "@errant/core/src/errors.ts";', "index"],
  ["report/client", 'import "../../core/src/errors.ts";', "index"],
  ["core/src/frame", 'await import("@duckdb/node-bindings");', "duckdb"],
])("the linter's verdict in %s on %s is %s", async (folder, code, verdict) => {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${folder}/probe.ts` });
  expect(messages.map(({ messageId, message }) => messageId ?? message)).toEqual(verdict ? [verdict] : []);
});
