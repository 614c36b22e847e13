import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createReadStream, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { PassThrough, Readable } from "node:stream";
import { setImmediate as turn } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { createEngine } from "@errant/core";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { ROOT, startNode } from "../../../../test/support/command.ts";
import { expectFailure } from "../../../../test/support/failure.ts";
import { scratchFolder } from "../../../../test/support/scratch.ts";
import { NamelessFile } from "../../src/storage/staging/nameless-file.ts";
import { csvOf, ids, openFilesIn } from "./support.ts";

const scratch = scratchFolder();
mkdirSync(scratch("temp"));
const engine = createEngine({ tempDir: scratch("temp"), threads: 1 });
const { read } = engine;
const onLinux = test.runIf(process.platform === "linux");
afterAll(() => engine.close());
afterEach(() => expect(readdirSync(scratch("temp"))).toEqual([]));

test.each(["csv", "json", "parquet", "arrow"])("every action sees the whole of a %s stream", async (format) => {
  const path = scratch(`a.${format}`);
  await engine.fromRows([{ id: 1 }, { id: 2 }]).write.save(path);
  const frame = read[format](createReadStream(path, { highWaterMark: 64 }));
  expect(await Promise.all([frame.count(), ids(frame)])).toEqual([2, [1, 2]]);
  expect(await ids(frame)).toEqual([1, 2]);
  expect(await ids(read.load(createReadStream(path)))).toEqual([1, 2]);
});

test("takes web streams and text", async () => {
  expect(await ids(read.csv([new Blob([csvOf(2)]).stream(), Readable.from(["id,value\n", "7,1.5\n"])]))).toEqual([
    0, 1, 7,
  ]);
});

test("a stream that fails, fails every action", async () => {
  const frame = read.csv(
    (async function* () {
      yield csvOf(3);
      throw new Error("the line went dead");
    })(),
  );
  await expectFailure(frame.count(), "IO_FAILURE", "<stream>", "the line went dead");
  await expectFailure(frame.count(), "IO_FAILURE", "the line went dead");
});

test.each([new Error("early"), undefined])(
  "a stream destroyed before any action is no shorter table (%s)",
  async (error) => {
    const stream = new PassThrough();
    const frame = read.csv(stream);
    stream.write(csvOf(3));
    stream.destroy(error);
    await turn();
    await expectFailure(frame.count(), "IO_FAILURE", error?.message ?? "Premature close");
  },
);

test("a cancelled action loses no bytes", async () => {
  const stopper = new AbortController();
  let resume;
  const resumed = new Promise((resolve) => (resume = resolve));
  const frame = read.csv(
    (async function* () {
      yield "id\n1\n";
      stopper.abort();
      await resumed;
      yield "2\n";
    })(),
  );
  await expectFailure(frame.count({ signal: stopper.signal }), "ABORTED");
  resume();
  expect(await ids(frame)).toEqual([1, 2]);
});

test("refuses a second reader, and a stream of objects", async () => {
  const stream = Readable.from([{ id: 1 }]);
  await expectFailure(read.csv(stream).count(), "INVALID_ARGUMENT", "fromRows");
  await expectFailure(() => read.csv(stream), "INVALID_ARGUMENT", "only once");
});

onLinux("a named pipe is read once for all actions", async () => {
  execFileSync("mkfifo", [scratch("pipe")]);
  const frame = read.csv(scratch("pipe"));
  const [count] = await Promise.all([frame.count(), writeFile(scratch("pipe"), csvOf(3))]);
  expect([count, await ids(frame)]).toEqual([3, [0, 1, 2]]);
});

onLinux("the copy goes with its frame, or else with the engine", async () => {
  setFlagsFromString("--expose-gc");
  const collectGarbage = runInNewContext("gc");
  const own = createEngine({ tempDir: scratch("own"), threads: 1 });
  const frames = [1, 2].map((count) => own.read.csv(Readable.from([csvOf(count)])));
  await frames[0].count();
  await frames[1].count();
  expect(openFilesIn(scratch("own"))).toHaveLength(2);
  frames.pop();
  await vi.waitFor(() => (collectGarbage(), expect(openFilesIn(scratch("own"))).toHaveLength(1)), { timeout: 60_000 });
  expect(await frames[0].count()).toBe(1);
  await own.close();
  expect(openFilesIn(scratch("own"))).toEqual([]);
});

onLinux("/dev/stdin is read, and leaves nothing even if the process is killed", async () => {
  const script = `import { createEngine } from "./packages/core/src/index.ts";
    const frame = createEngine({ tempDir: process.argv[1] }).read.csv("/dev/stdin");
    console.log(await frame.count() + await frame.count());
    setInterval(() => frame, 1000);`;
  const args = ["--import", "tsx", "--input-type=module", "--eval", script, scratch("temp")];
  const { child, finished } = startNode(args, { cwd: ROOT, stdio: "pipe" });
  child.stdin.end(csvOf(3));
  await Promise.race([once(child.stdout, "data"), finished]);
  child.kill("SIGKILL");
  const { stdout, stderr } = await finished;
  expect(stdout, stderr).toBe("6\n");
});

test("a nameless file can be copied out, for systems that cannot link to it", async () => {
  const file = await NamelessFile.create(scratch("temp"));
  await file.append(csvOf(200_000));
  await file.copyTo(scratch("copy"), new AbortController().signal);
  await file.close();
  expect(readFileSync(scratch("copy"), "utf8") === csvOf(200_000)).toBe(true);
});
