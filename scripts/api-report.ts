// Every declaration that a user can reach from the built package, in an order that does not depend on the build.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

const DIST = join(import.meta.dirname, "../dist");
const printer = ts.createPrinter({ removeComments: true });

function parse(name: string): ts.SourceFile {
  const path = join(DIST, name.replace(/\.js$/, ".d.ts"));
  return ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
}

function nameOf(statement: ts.Statement): string | undefined {
  const declaration = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
  return ts.getNameOfDeclaration(declaration as ts.Declaration)?.getText();
}

/** The compiler orders an inferred union by when it first met each member, which differs between builds. */
function withSortedUnions(statement: ts.Statement, file: ts.SourceFile): ts.Node {
  const textOf = (node: ts.Node): string => printer.printNode(ts.EmitHint.Unspecified, node, file);
  const visit = (given: ts.Node): ts.Node => {
    const node = ts.visitEachChild(given, visit, undefined);
    if (!ts.isUnionTypeNode(node)) return node;
    return ts.factory.createUnionTypeNode(node.types.toSorted((a, b) => textOf(a).localeCompare(textOf(b), "en")));
  };
  return visit(statement);
}

function declarationsIn(files: readonly ts.SourceFile[]): Map<string, string> {
  const declarations = new Map<string, string>();
  for (const file of files) {
    for (const statement of file.statements) {
      const name = nameOf(statement);
      const text = printer
        .printNode(ts.EmitHint.Unspecified, withSortedUnions(statement, file), file)
        .replaceAll(/^ *(private |#private).*\n/gm, "");
      if (name !== undefined) declarations.set(name, `${declarations.get(name) ?? ""}${text}\n`);
    }
  }
  return declarations;
}

export function apiReport(): string {
  const index = parse("index.js");
  const imported = index.statements
    .filter(ts.isImportDeclaration)
    .map((line) => line.moduleSpecifier.getText().slice(1, -1));
  const declarations = declarationsIn([index, ...imported.filter((name) => name.startsWith(".")).map(parse)]);
  const exported = index.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => (exportClause && ts.isNamedExports(exportClause) ? [...exportClause.elements] : []));
  // A set visits what is added to it on the way.
  const reached = new Set(exported.map(({ name, propertyName }) => (propertyName ?? name).text));
  for (const name of reached)
    for (const [word] of declarations.get(name)?.matchAll(/[\w$]+(?![\w$]|\??[:(])/g) ?? [])
      if (declarations.has(word)) reached.add(word);
  const names = exported.map(({ name }) => name.text).sort();
  const texts = [...reached].sort().map((name) => declarations.get(name) ?? "");
  return `The public API of errant. \`npm run generate\` writes this file.\n\nExports:\n${names.join("\n")}\n\nDeclarations:\n${texts.join("")}`;
}
