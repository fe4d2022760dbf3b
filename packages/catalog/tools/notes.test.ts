import { expect, test } from "vitest";
import { statedFigures } from "./figures.ts";
import { readCatalog } from "./read-catalog.ts";

const { notes, sources, glossary } = readCatalog();
const sorted = (numbers) => [...new Set(numbers)].sort((first, second) => first - second);

test("every prose section has a note, or repeats a section that has one", () => {
  const cited = new Set(notes.flatMap(({ refs }) => refs.map(({ source, section }) => `${source} ${section}`)));
  const uncovered = sources.flatMap(({ id, sections }) =>
    sections
      .filter(({ prose, section }) => prose && !cited.has(`${id} ${section}`))
      .filter(({ repeats }) => !cited.has(`${repeats?.source} ${repeats?.section}`))
      .map(({ section }) => `${id} ${section}`),
  );
  expect(uncovered).toEqual([]);
});

test("the three languages of a note hold the same figures", () => {
  const figuresIn = (lang) =>
    Object.fromEntries(notes.map(({ id, text }) => [id, sorted(statedFigures(text[lang], lang)).join(" ")]));
  expect(figuresIn("es")).toEqual(figuresIn("en"));
  expect(figuresIn("it")).toEqual(figuresIn("en"));
});

test("each language marks its sources, and every mark has a citation", () => {
  const faulty = notes.filter(({ text, refs }) =>
    Object.values(text).some((each) => {
      const marks = [...each.matchAll(/\[(\d+)\]/g)].map(([, mark]) => Number(mark));
      return marks.length === 0 || marks.some((mark) => mark < 1 || mark > refs.length);
    }),
  );
  expect(faulty.map(({ id }) => id)).toEqual([]);
});

test("figures are read the local way", () => {
  expect(statedFigures("1) 0,06 mm [2], 90\u00a0000 y 20 cm³", "es")).toEqual([0.06, 90000, 20]);
  expect(statedFigures("0.06 mm, 3, 4", "en")).toEqual([0.06, 3, 4]);
});

test("the glossary's ids are unique, and it joins the three words for a nut", () => {
  expect(new Set(glossary.map(({ id }) => id)).size).toBe(glossary.length);
  expect(glossary.find(({ es }) => es[0] === "tuerca").it).toContain("chiocciola");
});
