import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** Starts the browser that ERRANT_CHROMIUM names, or else one on the PATH. None is downloaded. */
export function launchChromium(): Promise<Browser> {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
  const executablePath = process.env.ERRANT_CHROMIUM ?? onPath;
  if (!executablePath)
    throw new Error("Chromium is not on the PATH. Install it, or set ERRANT_CHROMIUM to its program.");
  return chromium.launch({ executablePath });
}
