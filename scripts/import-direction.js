// An ESLint rule. The built-in no-restricted-imports sees neither import() nor where a relative path leads.
import { dirname, join, relative, resolve, sep } from "node:path";

const PACKAGES = join(import.meta.dirname, "../packages");

/** The siblings that each package may import. One that is not listed may import none. */
const MAY_IMPORT = {
  stages: ["core"],
  "isolation-forest": ["core"],
  "azure-mvad": ["core", "detectors"],
  report: ["core", "stages"],
  mlflow: ["core"],
  "spark-worker": ["core", "stages", "isolation-forest", "azure-mvad"],
  cli: ["core", "stages", "isolation-forest", "azure-mvad", "report", "mlflow"],
};

const packageOf = (path) => relative(PACKAGES, path).split(sep)[0];

function problemWith(source, file) {
  const own = packageOf(file);
  if (source.startsWith(".")) return packageOf(resolve(dirname(file), source)) !== own && "index";
  if (source.startsWith("@duckdb/")) return !file.startsWith(join(PACKAGES, "core/src/engine/")) && "duckdb";
  if (!/^@?errant(\/|$)/.test(source)) return false;
  const [, sibling, ...inside] = source.split("/");
  return MAY_IMPORT[own]?.includes(sibling) ? inside.length > 0 && "index" : "direction";
}

export const importDirection = {
  meta: {
    messages: {
      direction: "Imports point one way: see docs/architecture.md.",
      index: "Reach another package through its index alone, as @errant/NAME.",
      duckdb: "Only core's engine folder knows DuckDB.",
    },
  },
  create(context) {
    const check = ({ source }) => {
      const messageId = typeof source?.value === "string" && problemWith(source.value, context.filename);
      if (messageId) context.report({ node: source, messageId });
    };
    return { "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType": check };
  },
};
