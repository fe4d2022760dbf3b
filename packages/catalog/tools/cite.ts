import type { Citation } from "@raceway/core";
import type { LineSpan, Ref } from "./schema/common.ts";
import type { Anchor, SourceFile } from "./schema/source.ts";

type Pages = Pick<Citation, "pages" | "pageBasis">;

/** How far the Spanish extractions move a heading from its text: about two printed pages. */
export const MAX_DRIFT_LINES = 250;

function splitLabel(page: string): { book: string; number: number } {
  const [, book = "", digits] = /^(.*?)(\d+)$/.exec(page) ?? [];
  return { book, number: Number(digits) };
}

function lowerAnchor(anchors: Anchor[], line: number): Anchor | undefined {
  return anchors.findLast((anchor) => anchor.line <= line);
}

function upperAnchor(anchors: Anchor[], line: number): { anchor: Anchor; lastPage: number } | undefined {
  const anchor = anchors.find((each) => each.line > line || (each.line === line && each.position !== "opens"));
  return anchor && { anchor, lastPage: splitLabel(anchor.page).number - (anchor.position === "opens" ? 1 : 0) };
}

/** The tightest run of pages that the anchors on both sides allow; none where one side is open. */
export function pagesOf(source: SourceFile, [firstLine, lastLine]: LineSpan): Pages {
  const lower = lowerAnchor(source.anchors, firstLine);
  const upper = upperAnchor(source.anchors, lastLine);
  if (!lower || !upper) return { pages: [], pageBasis: "none" };
  const { book, number: firstPage } = splitLabel(lower.page);
  if (book !== splitLabel(upper.anchor.page).book) return { pages: [], pageBasis: "none" };
  const pages = Array.from({ length: upper.lastPage - firstPage + 1 }, (_, index) => `${book}${firstPage + index}`);
  const pinned = pages.length === 1 && upper.anchor.position !== "ends-book";
  return { pages, pageBasis: pinned ? "exact" : "range" };
}

/** Each stretch of lines under a section's name, with its subsections. */
export function spansOf(source: SourceFile, section: string): LineSpan[] {
  return source.sections.flatMap((entry, index): LineSpan[] => {
    if (entry.section !== section) return [];
    let last = entry.lines[1];
    for (const next of source.sections.slice(index + 1)) {
      if (!next.section.startsWith(`${section}.`)) break;
      last = next.lines[1];
    }
    return [[entry.lines[0], last]];
  });
}

/** Throws where the source or section is unknown, or the lines lie outside the section. */
export function cite(sources: SourceFile[], ref: Ref): Citation {
  const source = sources.find(({ id }) => id === ref.source);
  if (!source) throw new Error(`no source is called ${ref.source}`);
  const spans = spansOf(source, ref.section);
  if (spans.length === 0) throw new Error(`${ref.source} has no section "${ref.section}"`);
  const slack = source.headingsDrift ? MAX_DRIFT_LINES : 0;
  if (!spans.some(([first, last]) => ref.lines[0] <= last + slack && ref.lines[1] >= first - slack)) {
    const where = spans.map((span) => span.join("-")).join(", ");
    throw new Error(`lines ${ref.lines.join("-")} of ${ref.source} lie outside section "${ref.section}" (${where})`);
  }
  return {
    source: source.id,
    title: source.title,
    section: ref.section,
    ...(ref.item && { item: ref.item }),
    ...pagesOf(source, ref.lines),
  };
}
