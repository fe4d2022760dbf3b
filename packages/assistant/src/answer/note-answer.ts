import type { Note } from "@raceway/catalog/notes";
import type { Lang } from "@raceway/core";
import type { Statement } from "./compose.ts";

/** A note's opening yes or no fits only one way of putting the question. */
const OPENING_VERDICT = /^(?:yes|no|sí|sì)[:,.] +(\p{L})/iu;
const MARK_RUN = /\[\d+\](?: ?\[\d+\])+/g;

/** Of several marks in a row, keeps those of the first one's catalogue: the others repeat it in another edition. */
function oneEdition(text: string, note: Note): string {
  const sourceOf = (mark: string | undefined): string | undefined =>
    note.citations[Number(mark?.slice(1, -1)) - 1]?.source;
  return text.replace(MARK_RUN, (run) => {
    const marks = run.match(/\[\d+\]/g) ?? [];
    return marks.filter((mark) => sourceOf(mark) === sourceOf(marks[0])).join(" ");
  });
}

/** A note under its title and maker, so that the reader sees whose advice it is and on what. */
export function noteStatement(note: Note, lang: Lang, { brief }: { brief: boolean }): Statement {
  const title = note.title[lang];
  const unnamed = note.makers.map((maker) => maker.toUpperCase()).filter((maker) => !title.includes(maker));
  const heading = unnamed.length > 0 ? `${title} (${unnamed.join(", ")})` : title;
  const text = note.text[lang].replace(OPENING_VERDICT, (_, first: string) => first.toUpperCase());
  return { text: `${heading}. ${brief ? oneEdition(text, note) : text}`, citations: note.citations };
}
