import { readFileSync, writeFileSync } from "node:fs";
import { fromRows, read, vector } from "@errant/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fieldCount, groupSizes, joinFooters, readFooter } from "../packages/core/src/engine/formats/splice/footer.ts";
import { byteEdits, editBytes } from "./fuzz/damage.ts";
import { capped, fuzz, runs } from "./fuzz/run.ts";
import { scratchFolder } from "./support/scratch.ts";

const scratch = scratchFolder();
const df = fromRows(
  Array.from({ length: 9 }, (_, id) => ({
    id,
    text: id % 3 ? `text ${id}` : null,
    time: new Date(id),
    list: [id, 1.5],
    point: { on: id > 3 },
  })),
).withColumn("features", vector("id"));

async function bytesAs(format) {
  await df.write.save(scratch(`sound.${format}`), { mode: "overwrite" });
  return readFileSync(scratch(`sound.${format}`));
}

test.each(["parquet", "json"])("a damaged %s file", async (format) => {
  const sound = await bytesAs(format);
  await fuzz(byteEdits, 50, async (edits) => {
    writeFileSync(scratch(`damaged.${format}`), editBytes(sound, edits));
    await read.load(scratch(`damaged.${format}`)).collect();
  });
});

/** A footer that is not read only means that the file is written the plain way. */
async function extend(footerBytes) {
  const length = Buffer.alloc(4);
  length.writeUInt32LE(footerBytes.length);
  writeFileSync(
    scratch("footer.parquet"),
    Buffer.concat([Buffer.from("PAR1"), footerBytes, length, Buffer.from("PAR1")]),
  );
  const [footer, added] = await Promise.all(["footer", "sound"].map((name) => readFooter(scratch(`${name}.parquet`))));
  const fits = footer && fieldCount(footer) === fieldCount(added) && `${groupSizes(footer)}` === `${groupSizes(added)}`;
  return fits ? joinFooters(footer, added) : undefined;
}

test("a damaged Parquet footer is extended or passed over", async () => {
  const sound = await bytesAs("parquet");
  const footer = sound.subarray(-8 - sound.readUInt32LE(sound.length - 8), -8);
  expect(await extend(footer)).toBeDefined();
  const survives = (edits) => capped("A footer", async () => void (await extend(editBytes(footer, edits))));
  await fc.assert(fc.asyncProperty(byteEdits, survives), runs(1000));
});

test.each([
  ["a number that never ends", Buffer.alloc(4_000_000, 0xff).fill(0x16, 0, 1)],
  ["endless nesting", Buffer.alloc(4_000_000, 0x1c)],
  ["numbers where row groups belong", Buffer.from("49150200", "hex")],
])("a Parquet footer with %s is passed over", async (name, footer) => {
  await bytesAs("parquet");
  expect(await capped(name, () => extend(footer))).toBeUndefined();
});
