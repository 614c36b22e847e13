// Every declaration that a user can reach from the package. The bundler's own declarations would not do: it has types
// inferred in whichever order files load, so their spelling differs between builds.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";

const ROOT = join(import.meta.dirname, "..");
const printer = ts.createPrinter({ removeComments: true });

/** Writes the declarations of all the source into a folder, and opens them. */
function declarationsIn(folder: string): ts.Program {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), (path) => ts.sys.readFile(path)) as {
    config: unknown;
  };
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const emitting = {
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    stableTypeOrdering: true,
  };
  ts.createProgram([join(ROOT, "src/index.ts")], { ...options, ...emitting, rootDir: ROOT, outDir: folder }).emit();
  const paths = { "@errant/*": [join(folder, "packages/*/src/index.d.ts")] };
  return ts.createProgram([join(folder, "src/index.d.ts")], { ...options, types: [], paths });
}

/** The statements at the top of a file that declare a symbol. */
function statementsOf({ declarations = [] }: ts.Symbol): ts.Node[] {
  return declarations
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => !ts.isSourceFile(node) && ts.isSourceFile(node.parent));
}

/** Leaves out what a user cannot see: private members, and the file that each name comes from. */
function textOf(statement: ts.Node): string {
  const file = statement.getSourceFile();
  const namespaces = Array.from(file.text.matchAll(/^import (?:type )?\* as (\w+)/gm), ([, name]) => `\\b${name}`);
  const origin = new RegExp(`(${['import\\("[^"]*"\\)', ...namespaces].join("|")})\\.`, "g");
  const text = printer.printNode(ts.EmitHint.Unspecified, statement, file);
  return `${text
    .replace(/^export /, "")
    .replaceAll(/^ *(private |#private).*\n/gm, "")
    .replaceAll(origin, "")}\n`;
}

function reportOn(program: ts.Program): string {
  const checker = program.getTypeChecker();
  const original = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const index = checker.getSymbolAtLocation(program.getSourceFile(program.getRootFileNames()[0])!)!;
  const exported = checker.getExportsOfModule(index);
  const reached = new Set<ts.Node>();
  const reach = (symbol: ts.Symbol): void => {
    for (const statement of statementsOf(original(symbol)))
      if (!program.isSourceFileDefaultLibrary(statement.getSourceFile())) reached.add(statement);
  };
  const visit = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) reach(symbol);
    ts.forEachChild(node, visit);
  };
  exported.forEach(reach);
  // A set visits what is added to it on the way.
  for (const statement of reached) visit(statement);

  const nameIn = (text: string): string => text.replace(/^(declare |abstract )*\w+ /, "");
  const texts = [...reached].map(textOf).sort((a, b) => (nameIn(a) < nameIn(b) ? -1 : 1));
  const names = exported.map(({ name }) => name).sort();
  return `The public API of errant. \`npm run generate\` writes this file.\n\nExports:\n${names.join("\n")}\n\nDeclarations:\n${texts.join("")}`;
}

export function apiReport(): string {
  const folder = mkdtempSync(join(tmpdir(), "errant-api-"));
  try {
    return reportOn(declarationsIn(folder));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
