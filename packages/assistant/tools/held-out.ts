// Measures the note search on asks that its index has not seen: npm run eval:notes
import { glossary, type Note, notes } from "@raceway/catalog/notes";
import { LANGS } from "@raceway/core";
import { judge } from "../src/retrieval/judge.ts";
import { searchNotes } from "../src/retrieval/search.ts";
import { buildIndex } from "./build-index.ts";

const FOLDS = 6;

/** The three languages' asks are parallel, so the same one leaves all three. */
function withoutAsk(note: Note, fold: number): Note {
  const { es, en, it } = note.asks;
  return { ...note, asks: { es: es.toSpliced(fold, 1), en: en.toSpliced(fold, 1), it: it.toSpliced(fold, 1) } };
}

function outcomesOf(fold: number): string[] {
  const index = buildIndex(
    notes().map((note) => withoutAsk(note, fold)),
    glossary(),
  );
  return notes().flatMap(({ id, asks, family, makers }) =>
    LANGS.flatMap((lang) => {
      const text = asks[lang][fold];
      if (text === undefined) return [];
      const shown = judge(searchNotes({ text, lang, family, maker: makers[0] }, index)).chosen.map(
        ({ note }) => note.id,
      );
      if (shown.length === 0) return "declined";
      if (shown[0] === id) return "own note first";
      return shown.includes(id) ? "own note second or third" : "other notes only";
    }),
  );
}

const outcomes = Array.from({ length: FOLDS }, (_, fold) => outcomesOf(fold)).flat();
console.log(`${outcomes.length} held-out asks`);
for (const outcome of new Set(outcomes)) {
  const share = outcomes.filter((other) => other === outcome).length / outcomes.length;
  console.log(`${outcome}: ${(100 * share).toFixed(1)} %`);
}
