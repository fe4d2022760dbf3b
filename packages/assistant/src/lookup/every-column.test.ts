import type { Part } from "@raceway/catalog";
import { type Table, type TableColumn, tables } from "@raceway/catalog/tables";
import type { Lang } from "@raceway/core";
import { describe, expect, it } from "vitest";
import { findNames } from "./parts/names.ts";
import { valueName } from "./say/value-names.ts";
import { conditionText } from "./tables/describe.ts";
import { bandsOf, measuredBy } from "./tables/rows.ts";
import { topics } from "./tables/topics.ts";
import { figuresIn, lookUp } from "./testing.ts";

const LANGS: Lang[] = ["es", "en", "it"];
const CELL_WORD = { es: "cota", en: "dimension", it: "quota" };
const PRODUCT = { thk: "THK", neff: "NEFF", hiwin: "HIWIN" };

/** Whether an answer holds the cell, in the key's unit or as printed. */
function shows(answer: string, record: Table["records"][number], key: string, lang: Lang): boolean {
  const cell = record[key];
  if (typeof cell === "boolean") return answer.includes(": ");
  if (typeof cell !== "number")
    return answer.replace(/[ ,]/g, "").includes(valueName(key, String(cell), lang).replace(/[ ,]/g, ""));
  const figures = figuresIn(answer);
  return figures.some(
    (figure) => Math.abs(figure - cell) <= Math.abs(cell) * 1e-3 || figure === record.printed?.[key]?.value,
  );
}

const wording = ({ key, label }: TableColumn, lang: Lang) =>
  key.startsWith("dimension") && !label[lang].includes(" ") ? `${CELL_WORD[lang]} ${label[lang]}` : label[lang];

function rowWith(table: Table, key: string) {
  const rows = table.records.filter((record) => record[key] != null && record[key] !== false);
  return rows[Math.floor(rows.length / 2)];
}

describe.each(LANGS)("in %s", (lang) => {
  it("every column of every part table can be asked for by its label", async () => {
    const missed: string[] = [];
    for (const table of tables().filter(({ family }) => family)) {
      for (const column of table.columns.filter(({ key }) => key !== "designation" && key !== "series")) {
        const part = rowWith(table, column.key) as Part | undefined;
        if (!part) continue;
        const question = `${part.designation}: ${wording(column, lang)}?`;
        const { answer = "", status, confidence } = await lookUp(question, { lang });
        if (status !== "answered" || confidence < 0.86 || !shows(answer, part, column.key, lang))
          missed.push(`${question} ${confidence} ${answer.slice(0, 90)}`);
      }
    }
    expect(missed).toEqual([]);
  }, 120_000);

  it("every result of every reference table can be asked for by title and conditions", async () => {
    const missed: string[] = [];
    for (const topic of topics()) {
      for (const table of topic.tables) {
        for (const column of table.columns.filter(({ key }) => topic.results.includes(key))) {
          const row = rowWith(table, column.key);
          if (!row) continue;
          const stated = topic.conditions
            .filter((key) => row[key] != null)
            .map((key) => {
              const cell = row[key];
              return conditionText(
                key,
                typeof cell === "string" && /Series|Classes|Diameters/.test(key) ? cell.split(/[ ,]/)[0] : cell,
                lang,
              );
            });
          const sizes = bandsOf(row).map((band) =>
            conditionText(measuredBy(row, band), row[band.high] ?? Number(row[band.low]) + 1, lang),
          );
          const maker = PRODUCT[row.maker as keyof typeof PRODUCT] ?? "";
          const question = `${maker}. ${table.title[lang]}. ${[...stated, ...sizes].join(", ")}: ${wording(column, lang)}?`;
          const { answer = "", status } = await lookUp(question, { lang });
          if (status !== "answered" || !shows(answer, row, column.key, lang))
            missed.push(`${question} ${answer.slice(0, 90)}`);
        }
      }
    }
    expect(missed).toEqual([]);
  }, 120_000);
});

it("finds every part by its designation, as printed and run together", () => {
  const missed: string[] = [];
  for (const part of tables().flatMap(({ family, records }) => (family ? (records as Part[]) : []))) {
    for (const name of [part.designation, part.designation.toLowerCase().replace(/[ -]/g, "")]) {
      if (!findNames(`the ${name.toLowerCase()}, please`)[0]?.parts.includes(part)) missed.push(name);
    }
  }
  expect(missed).toEqual([]);
});
