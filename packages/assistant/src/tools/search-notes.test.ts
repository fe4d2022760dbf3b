import { expect, it } from "vitest";
import { searchNotesTool } from "./search-notes.ts";

it("answers in the user's language whatever the query's, with marks into one list", async () => {
  const { data, citations } = await searchNotesTool.run({ query: "crossed roller storage" }, { lang: "es" });
  expect(data.notes[0]?.text).toContain("horizontal");
  expect(data.notes[0]?.text).toContain("embalaje");
  const marks = data.notes.flatMap(({ text }) => [...text.matchAll(/\[(\d+)\]/g)].map(([, n]) => Number(n)));
  expect([...new Set(marks)]).toEqual(citations.map((_, index) => index + 1));
});

it("offers nothing by a maker that the site does not carry", async () => {
  const { data } = await searchNotesTool.run({ query: "crossed roller storage" }, { lang: "en", makers: ["hiwin"] });
  expect(data.notes).toEqual([]);
});
