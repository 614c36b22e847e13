import { ErrantError } from "./errors.ts";

/** A piece of one of Spark's date patterns: plain text, a run of one letter, or a section in square brackets. */
export type PatternPart =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "field"; readonly letter: string; readonly count: number }
  | { readonly kind: "optional"; readonly parts: readonly PatternPart[] };

const MAX_PATTERN_LENGTH = 200;

/** How often each letter may be repeated. */
// prettier-ignore
const LONGEST_RUN: Readonly<Record<string, number | undefined>> = {
  G: 4, y: 6, D: 3, M: 4, L: 4, d: 2, Q: 4, q: 4, E: 4, F: 1, a: 1,
  H: 2, k: 2, K: 2, h: 2, m: 2, s: 2, S: 9, V: 2, X: 3, x: 3, Z: 3,
};

export function badPattern(pattern: string, problem: string): ErrantError {
  const example = `Patterns look like "yyyy-MM-dd'T'HH:mm:ss", with plain letters between single quotes.`;
  return new ErrantError("INVALID_ARGUMENT", `The date pattern ${JSON.stringify(pattern)} ${problem}. ${example}`);
}

export function parseDatePattern(pattern: string): PatternPart[] {
  if (pattern.length > MAX_PATTERN_LENGTH) {
    throw badPattern(`${pattern.slice(0, 40)}…`, `is longer than ${MAX_PATTERN_LENGTH} characters`);
  }
  const sections: PatternPart[][] = [[]];
  for (const [token, letter] of pattern.matchAll(/'(?:[^']|'')*'|([A-Za-z])\1*|[^]/gu)) {
    const parts = sections[sections.length - 1];
    if (letter) {
      if (token.length > (LONGEST_RUN[letter] ?? 0)) throw badPattern(pattern, `holds the unsupported "${token}"`);
      parts.push({ kind: "field", letter, count: token.length });
    } else if (token === "[") {
      const inner: PatternPart[] = [];
      parts.push({ kind: "optional", parts: inner });
      sections.push(inner);
    } else if (token === "]") {
      if (sections.length === 1) throw badPattern(pattern, "closes a bracket that it never opened");
      sections.pop();
    } else if (token === "'") {
      throw badPattern(pattern, "has an unclosed quote");
    } else {
      const quoted = token.startsWith("'") && token !== "''";
      parts.push({ kind: "text", text: (quoted ? token.slice(1, -1) : token).replaceAll("''", "'") });
    }
  }
  return sections[0];
}
