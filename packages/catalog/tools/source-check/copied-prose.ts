import type { SourceTexts } from "./source-text.ts";

const RUN_WORDS = 12;
/** Rows of figures and symbols are facts, and carry over. */
const MIN_REAL_WORDS = 6;

function* proseRuns(text: string): Generator<string> {
  const words =
    text
      .toLowerCase()
      .normalize("NFD")
      .replace(/\p{M}|-\s*\n/gu, "")
      .match(/[\p{L}\d]+/gu) ?? [];
  const isReal = words.map((word) => /^\p{L}{3,}$/u.test(word));
  for (let start = 0; start + RUN_WORDS <= words.length; start++) {
    if (isReal.slice(start, start + RUN_WORDS).filter(Boolean).length < MIN_REAL_WORDS) continue;
    yield words.slice(start, start + RUN_WORDS).join(" ");
  }
}

/** No run of twelve words from a catalogue stands in any file of the project. */
export function checkCopiedProse(projectFiles: Map<string, string>, texts: SourceTexts): string[] {
  const printed = new Set(Object.values(texts).flatMap((lines) => [...proseRuns(lines.join("\n"))]));
  return [...projectFiles].flatMap(([path, text]) => {
    for (const run of proseRuns(text)) {
      if (printed.has(run)) return [`${path}: repeats the catalogue's words "${run}"`];
    }
    return [];
  });
}
