// Bundles the page's script and styles into a module, so that a bundle carries them with no file to find at run time.

import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Rolldown } from "tsdown";

const here = (name: string): string => join(import.meta.dirname, name);
const fromUPlot = (name: string): string =>
  readFileSync(createRequire(import.meta.url).resolve(`uplot/${name}`), "utf8");

const bundle = await Rolldown.rolldown({ input: here("main.ts"), platform: "browser" });
const { output } = await bundle.generate({ format: "esm", minify: true });
await bundle.close();

// The page allows both by their hashes, which a browser takes after turning line ends into "\n".
const [script, style] = [
  `/* This page includes uPlot.\n\n${fromUPlot("LICENSE")}\n*/\n${output[0].code}`,
  fromUPlot("dist/uPlot.min.css") + readFileSync(here("style.css"), "utf8"),
].map((text) => JSON.stringify(text.replaceAll(/\r\n?/g, "\n")));

writeFileSync(
  here("../src/page/client.generated.ts"),
  `// Written by client/build.ts.\nexport const SCRIPT: string = ${script};\nexport const STYLE: string = ${style};\n`,
);
