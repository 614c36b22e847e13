import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe } from "vitest";

const folder = resolve(process.env.ERRANT_DATA ?? join(import.meta.dirname, "../../../shared/data"));
const present = existsSync(folder);

if (!present && process.env.CI) throw new Error(`The public test data is not in ${folder}. Set ERRANT_DATA.`);
if (!present) console.warn(`Skipping tests on public data: ${folder} does not exist. Set ERRANT_DATA to run them.`);

/** A path inside the folder of public data. */
export const dataPath = (...parts) => join(folder, ...parts);

/** `describe` for tests that read public data. */
export const describeWithData = describe.skipIf(!present);
