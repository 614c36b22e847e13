// A process that is killed, or runs out of disk, must cost nothing but its own work.
import {
  cpSync,
  createWriteStream,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { createEngine, DropColumns, fromRows, load, read } from "errant";
import { beforeAll, describe, expect, test } from "vitest";
import { ownedName, sweep } from "../packages/core/src/storage/leftovers.ts";
import { runProgram } from "./support/program.ts";
import { scratchFolder } from "./support/scratch.ts";

const scratch = scratchFolder();
const FILES = ["out.arrow", "out.csv", "out.json", "out.parquet"];
const earlier = fromRows([{ x: 1, part: 1 }]);
const stageOf = (name) => new DropColumns({ cols: [name] });

beforeAll(async () => {
  for (const name of FILES) await earlier.write.save(scratch("earlier", name));
  await earlier.write.partitionBy("part").parquet(scratch("earlier", "parts"));
  await stageOf("earlier").save(scratch("earlier", "model"));
});

function contentsOf(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  const paths = entries.map((entry) => [join(entry.parentPath, entry.name), entry.isFile()]);
  return Object.fromEntries(
    paths.map(([path, isFile]) => [path.slice(folder.length), isFile && readFileSync(path, "hex")]),
  );
}

/** Runs a program whose working folder holds a copy of the earlier results. */
async function runIn(name, program, through) {
  const [folder, temporary] = [scratch(name), scratch(`${name}-temporary`)];
  cpSync(scratch("earlier"), folder, { recursive: true });
  mkdirSync(temporary);
  const result = await runProgram(`process.chdir(${JSON.stringify(folder)}); ${program}`, { temporary, through });
  return { ...result, folder, temporary };
}

/** Has the program kill itself just before the nth call of a function of node:fs. */
const killAt = (owner, name, nth) => `
  const { default: fs } = await import("node:fs");
  const real = ${owner}.${name};
  let calls = 0;
  ${owner}.${name} = (...args) => (++calls === ${nth} ? process.kill(process.pid, "SIGKILL") : real(...args));
  (await import("node:module")).syncBuiltinESMExports();`;

describe.skipIf(process.platform === "win32")("a killed process", () => {
  test.each([
    ["out.csv", "write"],
    ["out.arrow", "write"],
    ["out.parquet", 'write.option("rowGroupSize", 2048)'],
    ["parts", 'write.format("parquet").partitionBy("part")'],
  ])("leaves %s whole, and the next write clears up", async (name, writer) => {
    const { ended, folder } = await runIn(
      `killed-${name}`,
      `let rows = 0;
      const dies = (batch) => {
        if ((rows += batch.numRows) > 400_000) process.kill(process.pid, "SIGKILL");
        return { part: new Float64Array(batch.numRows) };
      };
      await engine.fromArrow(table(5e5)).mapBatches({ reads: ["x"], adds: { part: "double" } }, dies)
        .${writer}.mode("overwrite").save("${name}");`,
    );
    expect(ended).toBe("SIGKILL");
    expect(contentsOf(folder)).toMatchObject(contentsOf(scratch("earlier")));
    expect(readdirSync(folder).filter((entry) => entry.startsWith("."))).toHaveLength(1);
    expect(await read.csv(join(folder, "*csv*")).count()).toBe(1);
    expect(await read.parquet(join(folder, "**/*.parquet")).count()).toBe(2);
    await earlier.write.mode("overwrite").csv(join(folder, "out.csv"));
    expect(contentsOf(folder)).toEqual(contentsOf(scratch("earlier")));
  });

  const SAVE = `await new errant.DropColumns({ cols: ["later"] }).save("model", { mode: "overwrite" });`;
  test.each([
    ["before its files", killAt("fs.promises", "writeFile", 1), "earlier"],
    ["before the swap", killAt("fs", "renameSync", 1), "earlier"],
    ["within the swap", killAt("fs", "renameSync", 2), "earlier"],
    ["after the swap", killAt("fs.promises", "rm", 1), "later"],
  ])("in a save, %s, leaves a model", async (moment, kill, kept) => {
    const { ended, folder } = await runIn(moment, kill + SAVE);
    expect(ended).toBe("SIGKILL");
    expect((await load(join(folder, "model"))).getCols()).toEqual([kept]);
    await stageOf("next").save(join(folder, "model"), { mode: "overwrite" });
    expect((await load(join(folder, "model"))).getCols()).toEqual(["next"]);
    expect(readdirSync(folder)).toEqual(readdirSync(scratch("earlier")));
  });

  test("within a swap loses nothing to a write nearby, nor to a save that may not overwrite", async () => {
    const { folder } = await runIn("nearby", killAt("fs", "renameSync", 2) + SAVE);
    expect(existsSync(join(folder, "model"))).toBe(false);
    await earlier.write.csv(join(folder, "other.csv"));
    await expect(stageOf("next").save(join(folder, "model"))).rejects.toMatchObject({ code: "TARGET_EXISTS" });
    expect((await load(join(folder, "model"))).getCols()).toEqual(["earlier"]);
  });

  test("within a swap of partitions leaves the earlier ones, also behind a link", async () => {
    const write = `await engine.fromRows([{ x: 2, part: 2 }]).write.partitionBy("part").mode("overwrite").parquet("parts");`;
    const { ended, folder } = await runIn("swap-parts", killAt("fs", "renameSync", 2) + write);
    symlinkSync("parts", join(folder, "link"));
    expect([ended, await read.parquet(join(folder, "link")).select("x").collect()]).toEqual(["SIGKILL", [{ x: 1 }]]);
  });

  test("leaves spilled rows, which the next engine removes", async () => {
    const { temporary } = await runIn(
      "spilled",
      `const kept = engine.fromArrow(table(20e6)).cache();
      await kept.count();
      process.kill(process.pid, "SIGKILL");`,
    );
    expect(readdirSync(temporary)).toHaveLength(1);
    const engine = createEngine({ tempDir: temporary });
    await engine
      .fromRows([{ x: 1 }])
      .filter("x > 0")
      .count();
    await engine.close();
    expect(readdirSync(temporary)).toEqual([]);
  });
});

test("the files of a living process, of another machine and of the user are left alone", async () => {
  const names = [`.a.${ownedName()}.tmp`, ".a.errant-00000000-99999999-0123456789ab.tmp", ".a.tmp", "errant-demo"];
  mkdirSync(scratch("alive"));
  for (const name of names) writeFileSync(scratch("alive", name), "");
  await sweep(scratch("alive"));
  expect(readdirSync(scratch("alive")).sort()).toEqual(names.sort());
});

describe.skipIf(process.platform === "win32")("with no room on the disk", () => {
  const LIMITED = ["sh", "-c", 'ulimit -f 16 && exec "$@"', "sh"];
  /** What is done, and the place that its error must name. */
  const WRITES = [
    ...[...FILES, "new.csv.gz"].map((name) => [`rows.write.save("${name}", replace)`, name]),
    [`rows.withColumn("part", errant.lit(1)).write.partitionBy("part").parquet("parts", replace)`, "parts"],
    [`model.save("model", replace)`, "model"],
    [`model.save("model", { ...replace, format: "spark" })`, "model"],
    [`errant.exportOnnx(model, "model.onnx")`, "model.onnx"],
    [`errant.writeReport(model.transform(engine.fromArrow(table(500))), "report.html")`, "report.html"],
    [`rows.write.csv(process.stdout)`, "-temporary"],
    [`rows.write.arrow(process.stdout)`, "-temporary"],
    [`engine.read.csv((async function* () { yield "x\\n" + "1\\n".repeat(1e5); })()).count()`, "-temporary"],
    [`engine.fromArrow(table(20e6)).cache().count()`, "-temporary"],
    [`engine.fromArrow(table(20e6).batches.values()).count()`, "-temporary"],
    [`engine.fromArrow(table(8e6)).orderBy("x").toArrow()`, "-temporary"],
  ];

  test("each write says so, keeps what was there, and leaves the engine working", async () => {
    const { folder, temporary, ...result } = await runIn(
      "full",
      `const [rows, replace] = [engine.fromArrow(table(50_000)), { mode: "overwrite" }];
      const model = await forest({ contamination: 0.01 }).fit(rows);
      const errors = [];
      for (const write of [${WRITES.map(([code]) => `() => ${code}`)}])
        errors.push(await write().then(() => "written", (error) => error.code + " " + error.message));
      console.log(JSON.stringify({ errors, count: await model.transform(rows).count() }));
      await engine.close();`,
      LIMITED,
    );
    expect(result).toMatchObject({ ended: 0, stderr: "" });
    const { errors, count } = JSON.parse(result.stdout);
    for (const [index, [code, place]] of WRITES.entries()) {
      expect.soft(errors[index], code).toMatch(new RegExp(`^IO_FAILURE Cannot write .*${place}.*: the file is larger`));
      expect.soft(errors[index], code).not.toContain(`/.${place}`);
    }
    expect([count, readdirSync(temporary)]).toEqual([50_000, []]);
    expect(contentsOf(folder)).toEqual(contentsOf(scratch("earlier")));
  });

  test.skipIf(!existsSync("/dev/full"))("a stream to a full device says so", async () => {
    const stream = createWriteStream("/dev/full");
    await expect(earlier.write.csv(stream)).rejects.toThrow("Cannot write to the stream: the disk is full");
  });
});
