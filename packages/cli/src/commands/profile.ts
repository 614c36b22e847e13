import { ErrantError } from "@errant/core";
import type { Context } from "../context.ts";
import type { ProfileFlags, Setting } from "../flags.ts";
import { describeInput, findSource, openSource, type Source } from "../input/input.ts";
import type { Profile } from "../profile/profile.ts";
import { survey } from "../profile/survey.ts";
import { profileLines } from "../profile/text.ts";
import { inFlags } from "../wording.ts";

const PERMISSIVE = { name: "mode", text: "PERMISSIVE" };

/** Answers to what a file can leave open. */
const GUESSES: readonly Setting[] = [
  { name: "dayFirst", text: "true" },
  { name: "decimal", text: "." },
  { name: "encoding", text: "windows-1252" },
];

/** Ways to get past a fault in a text file, from the one that loses least. */
const FALLBACKS: readonly (readonly Setting[])[] = [
  [PERMISSIVE],
  ...GUESSES.map((guess) => [guess]),
  ...GUESSES.map((guess) => [PERMISSIVE, guess]),
  [PERMISSIVE, ...GUESSES.slice(0, 2)],
  [PERMISSIVE, { name: "inferSchema", text: "false" }],
];

function isBadData(error: unknown): error is ErrantError {
  return error instanceof ErrantError && ["BAD_VALUE", "BAD_FILE"].includes(error.code);
}

async function profileOf(source: Source, flags: ProfileFlags, context: Context): Promise<Profile> {
  const attempt = async (added: readonly Setting[]): ReturnType<typeof survey> =>
    survey(await openSource(source, { option: [...(flags.option ?? []), ...added] }, context), flags, context);
  try {
    return { problem: null, ...(await attempt([])) };
  } catch (failure) {
    // A stream can be read only once.
    if (!isBadData(failure) || source.paths.length === 0) throw failure;
    for (const added of FALLBACKS) {
      const readWith = added.map(({ name, text }) => `--option ${name}=${text}`).join(" ");
      try {
        return { problem: { message: inFlags(failure.message), readWith }, ...(await attempt(added)) };
      } catch (error) {
        if (context.signal.aborted || !(error instanceof ErrantError)) throw error;
      }
    }
    throw failure;
  }
}

export async function profile(files: readonly string[], flags: ProfileFlags, context: Context): Promise<void> {
  const source = await findSource(files, flags);
  const found = await profileOf(source, flags, context);
  if (flags.json) await context.terminal.printJson(found);
  else await context.terminal.printLines(profileLines(found, describeInput(source), context.timeZone));
}
