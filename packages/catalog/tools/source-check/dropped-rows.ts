import { ownLines } from "../compile/rows.ts";
import type { CatalogFiles } from "../read-catalog.ts";
import type { LineSpan } from "../schema/common.ts";
import type { SourceTexts } from "./source-text.ts";

/** Inside a known table a short row counts; elsewhere it takes more figures to tell a row from a chart's axis. */
const MIN_FIGURES_IN_TABLE = 2;
const MIN_FIGURES_ELSEWHERE = 5;

function looksLikeRow(line: string, minFigures: number): boolean {
  const tokens = line.split(/[\s|]+/).filter(Boolean);
  const figureCount = tokens.filter((token) => /^[-+±]?\d[\d.,]*$/.test(token)).length;
  return !line.includes("$") && figureCount >= minFigures && figureCount * 2 >= tokens.length;
}

function runsOf(lineNumbers: number[]): string[] {
  const runs: LineSpan[] = [];
  for (const line of lineNumbers) {
    const run = runs.at(-1);
    if (run && line - run[1] <= 2) run[1] = line;
    else runs.push([line, line]);
  }
  return runs.map(([first, last]) => (first === last ? `line ${first}` : `lines ${first}-${last}`));
}

/** Every line that looks like a table row is a row, or is listed with the reason why not. */
export function checkDroppedRows(files: CatalogFiles, texts: SourceTexts): string[] {
  return Object.entries(texts).flatMap(([source, lines]) => {
    const tables = files.tables.filter(({ ref }) => ref.source === source);
    const used = new Set(
      tables.flatMap(({ rows }) => rows.flatMap((row) => [...ownLines(row), ...Object.values(row.from ?? {})])),
    );
    const explained = [
      ...tables.flatMap(({ skipped }) => skipped),
      ...files.unused.filter((entry) => entry.source === source),
    ];
    const dropped = lines.flatMap((text, index) => {
      const line = index + 1;
      const covers = ({ lines: [first, last] }: { lines: LineSpan }): boolean => first <= line && line <= last;
      const minFigures = tables.some(({ ref }) => covers(ref)) ? MIN_FIGURES_IN_TABLE : MIN_FIGURES_ELSEWHERE;
      return looksLikeRow(text, minFigures) && !used.has(line) && !explained.some(covers) ? [line] : [];
    });
    return runsOf(dropped).map(
      (run) => `dropped ${source} ${run}: looks like a table row, and nothing accounts for it`,
    );
  });
}
