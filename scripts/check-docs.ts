// Type-checks the TypeScript in the README and docs/ against the built package, and checks the links between pages.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as errant from "errant";
import ts from "typescript";

const ROOT = join(import.meta.dirname, "..");
/** Inside the package, so that "errant" resolves. */
const SNIPPETS = join(ROOT, ".cache/doc-snippets");
const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);

/** What a snippet may take as given by the text around it. */
const CONTEXT = `type Errant = typeof import("errant");
type Made<Name extends keyof Errant> = Errant[Name] extends new () => infer Stage ? Stage : never;
declare const df: import("errant").DataFrame, train: typeof df, scored: typeof df, readings: typeof df;
declare const limits: typeof df, machines: typeof df, rows: import("errant").Row[], sensors: string[];
declare const assembler: Made<"VectorAssembler">, forest: Made<"IsolationForest">, pipeline: Made<"Pipeline">;
declare const model: Made<"SimpleDetectMultivariateAnomaly"> & Pick<Made<"PipelineModel">, "stages">;
declare const Ratio: new (params: object) => import("errant").Transformer, Clip: typeof Ratio;
declare const id: string, start: string, end: string, url: string, subscriptionKey: string;
declare const signal: AbortSignal, onProgress: () => void, test: (name: string, run: () => unknown) => void;
declare module "@azure/identity";`;

const textOf = (page: string): string => readFileSync(join(ROOT, page), "utf8");

/** A snippet may leave out its imports. It keeps its line numbers, so that an error points into the page. */
function moduleOf(code: string, line: number): string {
  const isFree = (name: string): boolean =>
    new RegExp(`(?<![.\\w])${name}\\b`).test(code) &&
    !new RegExp(`(import \\{[^}]*|const (\\{[^}]*|\\[[^\\]]*)?|class |function )\\b${name}\\b`).test(code);
  return `${"\n".repeat(line)}${code}\nimport { ${Object.keys(errant).filter(isFree).join(", ")} } from "errant";\n`;
}

function typeErrors(): string[] {
  rmSync(SNIPPETS, { recursive: true, force: true });
  mkdirSync(join(SNIPPETS, "docs"), { recursive: true });
  writeFileSync(join(SNIPPETS, "context.d.ts"), CONTEXT);
  const files = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/^```ts\n(.*?)^```/gms)].map(({ 1: code, index, input }, count) => {
      const path = join(SNIPPETS, `${page}.${count}.ts`);
      writeFileSync(path, moduleOf(code, input.slice(0, index).split("\n").length));
      return path;
    }),
  );
  const { compilerOptions } = JSON.parse(textOf("tsconfig.json")) as { compilerOptions: object };
  const { options } = ts.convertCompilerOptionsFromJson({ ...compilerOptions, paths: undefined }, ROOT);
  const program = ts.createProgram([...files, join(SNIPPETS, "context.d.ts")], options);
  const host = { getCurrentDirectory: () => SNIPPETS, getCanonicalFileName: String, getNewLine: () => "\n" };
  return ts.getPreEmitDiagnostics(program).map((problem) => ts.formatDiagnostic(problem, host).trim());
}

function anchorsOf(page: string): string[] {
  const headings = [...textOf(page).matchAll(/^#+ (.*)$/gm)];
  return headings.map(([, title]) =>
    title
      .toLowerCase()
      .replaceAll(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

function brokenLinks(page: string): string[] {
  return [...textOf(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g)].flatMap(([link, path, anchor]) => {
    const target = path === "" ? page : join(dirname(page), path);
    const isFound = existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor));
    return isFound ? [] : [`${page}: the link ${link.slice(1)} leads nowhere`];
  });
}

const problems = [...typeErrors(), ...PAGES.flatMap(brokenLinks)];
for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
