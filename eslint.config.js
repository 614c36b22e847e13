import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

/** The sibling packages that each package may import. */
const mayImport = {
  core: [],
  detectors: [],
  stages: ["core"],
  "isolation-forest": ["core"],
  "azure-mvad": ["core", "detectors"],
  report: ["core", "stages"],
  mlflow: ["core"],
  "spark-worker": ["core", "stages", "isolation-forest", "azure-mvad"],
  cli: ["core", "stages", "isolation-forest", "azure-mvad", "report", "mlflow"],
};

const onlyEngineKnowsDuckDb = { group: ["@duckdb/*"], message: "Only core's engine folder knows DuckDB." };

function importRule(name, ...more) {
  const direction = {
    group: [
      "errant",
      "@errant/*",
      ...mayImport[name].map((sibling) => `!@errant/${sibling}`),
      "@errant/*/*",
      "**/src/**",
    ],
    message: "Imports point one way, and reach a package through its index: see docs/architecture.md.",
  };
  return { "no-restricted-imports": ["error", { patterns: [direction, ...more] }] };
}

export default defineConfig(
  { ignores: ["dist", "**/*.generated.ts", "**/.venv*", ".cache"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: { process: "readonly", console: "readonly", URL: "readonly" } } },
  {
    files: ["src/**/*.ts", "packages/*/src/**/*.ts", "examples/**/*.ts", "bench/**/*.ts", "scripts/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  Object.keys(mayImport).map((name) => ({
    files: [`packages/${name}/src/**/*.ts`],
    rules: importRule(name, onlyEngineKnowsDuckDb),
  })),
  { files: ["packages/core/src/engine/**/*.ts"], rules: importRule("core") },
);
