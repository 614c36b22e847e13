import { timeText } from "../time.ts";

/** A time as requests and results write it. Microseconds are kept, so that `readTime` gives the same instant. */
export function wireTime(time: number): string {
  const microseconds = Math.round((time - Math.floor(time)) * 1000);
  if (microseconds === 0) return timeText(time);
  return new Date(Math.floor(time)).toISOString().replace("Z", `${String(microseconds).padStart(3, "0")}Z`);
}
