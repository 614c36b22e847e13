// A saved stage is a folder: errant.json, and an Arrow file for each table, named by its checksum.
import { createHash } from "node:crypto";

export const MANIFEST = "errant.json";
export const FORMAT_VERSION = 1;

/** JSON, in which what JSON lacks is an object with one key that begins with "$". */
export type Encoded = null | boolean | number | string | Encoded[] | { [key: string]: Encoded };

export type SavedStage = {
  stage: string;
  uid: string;
  params: Record<string, Encoded>;
  /** The defaults in force when it was saved, so that a later change of default does not change the model. */
  defaults: Record<string, Encoded>;
  values: Record<string, Encoded>;
  /** Each table's checksum. */
  tables: Record<string, string>;
};

export function checksumOf(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex").slice(0, 32);
}

export function tableFile(checksum: string): string {
  return `${checksum}.arrow`;
}
