import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { printedFigures } from "../figures.ts";
import type { LineSpan, Ref } from "../schema/common.ts";

/** The lines of each source; line n is at index n - 1. */
export type SourceTexts = Record<string, string[]>;

export function readSourceTexts(folder: string, ids: string[]): SourceTexts {
  return Object.fromEntries(
    ids.map((id) => {
      const path = join(folder, `${id}.txt`);
      if (!existsSync(path)) throw new Error(`${path} is missing: give the folder that holds the catalogues' text.`);
      return [id, readFileSync(path, "utf8").split(/\r?\n/)];
    }),
  );
}

export function textOf(texts: SourceTexts, source: string, [first, last]: LineSpan): string {
  return (texts[source] ?? []).slice(Math.max(0, first - 1), last).join("\n");
}

export function figuresUnder(texts: SourceTexts, refs: Ref[]): Set<number> {
  return printedFigures(refs.map(({ source, lines }) => textOf(texts, source, lines)).join("\n\n"));
}
