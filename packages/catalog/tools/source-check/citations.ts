import type { Citation } from "@raceway/core";
import { cite, MAX_DRIFT_LINES, pagesOf, spansOf } from "../cite.ts";
import type { LineSpan, Ref } from "../schema/common.ts";
import type { SourceFile } from "../schema/source.ts";
import { type SourceTexts, textOf } from "./source-text.ts";

/** A caption may stand a page away from the rows that are cited. */
function itemIsNear(texts: SourceTexts, source: string, item: string, [first, last]: LineSpan): boolean {
  const near = textOf(texts, source, [first - MAX_DRIFT_LINES, last + MAX_DRIFT_LINES]);
  const table = /^Tab\p{L}*\s*(\d+(?:\.\d+)*)/u.exec(item)?.[1];
  // OCR drops stray marks into a caption's number.
  const captions = [...near.matchAll(/Tab\p{L}*\.?\s*(\d[\d.’]*)(?: y ([\d.]+))?/giu)].flatMap(([, ...numbers]) =>
    numbers.map((number) => number?.replace(/’|\.$/g, "")),
  );
  if (table && !captions.includes(table)) return false;
  const numbers = item.match(/\d+(?:\.\d+)*/g) ?? [];
  return numbers.every((number) =>
    new RegExp(`(?<!\\d|\\d\\.)${number.replaceAll(".", "\\. ?")}(?!\\d)`).test(near.replaceAll("’", "")),
  );
}

export function checkRefs(refs: [name: string, ref: Ref][], sources: SourceFile[], texts: SourceTexts): string[] {
  return refs.flatMap(([name, ref]) => {
    try {
      cite(sources, ref);
    } catch (error) {
      return [`${name}: ${(error as Error).message}`];
    }
    if (textOf(texts, ref.source, ref.lines).trim() === "") return [`${name}: lines ${ref.lines.join("-")} are empty`];
    const itemIsAbsent = ref.item && !itemIsNear(texts, ref.source, ref.item, ref.lines);
    return itemIsAbsent ? [`${name}: ${ref.source} has no "${ref.item}" near lines ${ref.lines.join("-")}`] : [];
  });
}

function allowsPages(source: SourceFile, span: LineSpan, { item, pages, pageBasis }: Citation): boolean {
  const pinned = source.anchors.filter(({ line }) => item && line >= span[0] && line <= span[1]);
  return [
    span,
    ...pinned.flatMap(({ line }): LineSpan[] => [
      [line, line],
      [line, span[1]],
      [span[0], line - 1],
    ]),
  ]
    .map((lines) => pagesOf(source, lines))
    .some((allowed) => allowed.pageBasis === pageBasis && allowed.pages.join() === pages.join());
}

/** Citations written in code, which cannot take their pages from the page map. */
export function checkCitations(
  citations: [name: string, citation: Citation][],
  sources: SourceFile[],
  texts: SourceTexts,
): string[] {
  return citations.flatMap(([name, citation]) => {
    const { section, item, title } = citation;
    const source = sources.find(({ id }) => id === citation.source);
    const spans = source ? spansOf(source, section) : [];
    const where = `${name}: ${citation.source} section "${section}"`;
    if (!source || spans.length === 0) return [`${where} is not in the page map`];
    if (title !== source.title) return [`${where} has the wrong title`];
    if (!spans.some((span) => allowsPages(source, span, citation)))
      return [`${where} is not on ${citation.pageBasis} [${citation.pages}]`];
    return item && !spans.some((span) => itemIsNear(texts, source.id, item, span)) ? [`${where} has no "${item}"`] : [];
  });
}

/** Each numbered section starts at its heading, and each anchor's page is printed in the source. */
export function checkPageMaps(sources: SourceFile[], texts: SourceTexts): string[] {
  return sources.flatMap(({ id, sections, anchors }) => {
    const whole = (texts[id] ?? []).join("\n");
    const headings = sections
      .filter(
        ({ section, lines }) =>
          /^\d/.test(section) &&
          !textOf(texts, id, lines)
            .split("\n")
            .some((line) => line.startsWith(section)),
      )
      .map(({ section }) => `sources/${id}: no heading ${section} stands in that section's lines`);
    const pages = anchors
      .filter(({ page, position }) => position !== "closes" && !new RegExp(`(?<!\\d)${page}(?!\\d)`).test(whole))
      .map(({ page }) => `sources/${id}: page ${page} is printed nowhere in the source`);
    return [...headings, ...pages];
  });
}
