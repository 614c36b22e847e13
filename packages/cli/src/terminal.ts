import { ErrantError, printable, type Progress } from "@errant/core";
import { SingleBar } from "cli-progress";
import { inFlags } from "./wording.ts";

const BAR_STEPS = 100;

/** Programs such as Node give a child a socket for a pipe, and closing one with unread data resets it. */
function isClosedPipe(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return ["EPIPE", "ECONNRESET"].includes((error as NodeJS.ErrnoException).code ?? "") || isClosedPipe(error.cause);
}

/** Where a command's words go: data to standard output, and notes and progress to standard error. */
export class Terminal {
  private readonly isQuiet: boolean;
  private readonly noted = new Set<string>();
  private bar: SingleBar | undefined;
  private hasReader = true;

  constructor(isQuiet: boolean) {
    this.isQuiet = isQuiet;
    process.stdout.once("error", () => (this.hasReader = false));
  }

  /** Whether a failure means only that the reader, such as `head`, has all that it wants. A server can hang up too. */
  isReaderLeaving(error: unknown): boolean {
    return !this.hasReader && isClosedPipe(error);
  }

  /** Undefined where no bar can be shown, which spares the engine from measuring. */
  get showProgress(): ((progress: Progress) => void) | undefined {
    const canDraw = !this.isQuiet && process.stderr.isTTY && process.env.TERM !== "dumb";
    return canDraw ? (progress) => this.drawProgress(progress) : undefined;
  }

  /** Says each thing once, so that a reader's notes can be asked for again after the work. */
  note(...sentences: readonly string[]): void {
    for (const sentence of sentences) {
      if (!this.noted.has(sentence)) this.noteLines([inFlags(sentence)]);
      this.noted.add(sentence);
    }
  }

  /** Lets a new piece of work say again what an earlier one did. */
  forgetNotes(): void {
    this.noted.clear();
  }

  noteLines(lines: readonly string[]): void {
    this.clearProgress();
    if (!this.isQuiet) process.stderr.write(lines.map((line) => `${printable(line)}\n`).join(""));
  }

  /** Waits until the reader has taken the lines, or until `signal` fires. */
  printLines(lines: readonly string[], signal?: AbortSignal): Promise<void> {
    this.clearProgress();
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(new Error("Stopped while writing"));
      signal?.addEventListener("abort", giveUp);
      process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(""), (cause) => {
        signal?.removeEventListener("abort", giveUp);
        if (!cause) return resolve();
        reject(new ErrantError("IO_FAILURE", `Cannot write to standard output: ${cause.message}.`, { cause }));
      });
    });
  }

  /** The escapes of `printable` are JSON's own, so the text still parses to the same value. */
  printJson(value: object): Promise<void> {
    return this.printLines(JSON.stringify(value, null, 2).split("\n"));
  }

  clearProgress(): void {
    this.bar?.stop();
    this.bar = undefined;
  }

  private drawProgress({ step, fraction }: Progress): void {
    // A step that ends before its first report needs no bar.
    if (fraction === 1) return this.clearProgress();
    const done = Math.floor((fraction ?? 0) * BAR_STEPS);
    const labels = { step: printable(step), share: fraction === undefined ? "" : `${done}% ` };
    if (this.bar) return this.bar.update(done, labels);
    this.bar = new SingleBar({
      format: "{step} {bar} {share}{duration_formatted}",
      barsize: 30,
      barCompleteChar: "█",
      barIncompleteChar: "░",
      clearOnComplete: true,
      // Leaves the terminal's modes alone, so that even a killed command has nothing to restore.
      linewrap: true,
    });
    this.bar.start(BAR_STEPS, done, labels);
  }
}
