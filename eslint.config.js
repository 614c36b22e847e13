import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";
import { importDirection } from "./scripts/import-direction.js";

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
  {
    files: ["packages/*/{src,client}/**/*.ts"],
    plugins: { errant: { rules: { "import-direction": importDirection } } },
    rules: { "errant/import-direction": "error" },
  },
);
