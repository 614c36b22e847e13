import { conformanceChecks } from "@errant/core";
import { describe, test } from "vitest";

/** Puts a stage through the conformance suite. */
export function describeConformance(title, subject) {
  describe(`${title} conforms`, () => {
    for (const { name, run } of conformanceChecks(subject)) test(name, run);
  });
}
