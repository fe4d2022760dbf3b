export const MAX_SENTENCE_CHARS = 320;
/** A line this much shorter than the page's longest was ended on purpose: a heading or a table's row. */
const SHORT_LINE_SHARE = 0.6;
const NARROWEST_COLUMN_CHARS = 45;

function unwrap(text: string): string[] {
  const lines = text.split("\n");
  const widest = lines.reduce((most, { length }) => Math.max(most, length), 0);
  const full = Math.max(NARROWEST_COLUMN_CHARS, Math.min(widest, 100) * SHORT_LINE_SHARE);
  const blocks: string[][] = [];
  lines.forEach((line, index) => {
    const before = lines[index - 1] ?? "";
    const continues =
      before !== "" && (/^\p{Ll}/u.test(line) || (before.length >= full && /^[\p{L}\p{N}(]/u.test(line)));
    if (continues) blocks.at(-1)?.push(line);
    else if (line !== "") blocks.push([line]);
  });
  return blocks.map((block) =>
    block
      .join("\n")
      .replace(/(?<=\p{Ll})-\n(?=\p{Ll})/gu, "")
      .replaceAll("\n", " "),
  );
}

// Long runs are cut before a word, never between a figure and its unit.
const PIECE = new RegExp(
  `.{1,${MAX_SENTENCE_CHARS}}(?:$|(?<!\\d) (?=\\p{L}))|.{1,${MAX_SENTENCE_CHARS}}(?: |$)|.{1,${MAX_SENTENCE_CHARS}}`,
  "gu",
);

/** A page as the sentences, headings and rows that can be quoted. */
export function sentencesOf(text: string): string[] {
  return unwrap(text)
    .flatMap((block) => block.split(/(?<=[^\d\s][.!?]|\S\d[.!?]) (?=[\p{Lu}¿¡])/u))
    .flatMap((sentence) => sentence.match(PIECE) ?? [])
    .map((sentence) => sentence.trim());
}
