import { expect, test } from "vitest";
import { cite } from "./cite.ts";
import { readSources } from "./read-catalog.ts";

const sources = readSources();

// Pages read off each catalogue's contents and printed page numbers.
test.each([
  ["thk-es", "Fijación", [1261, 1277], ["A18-31"], "exact"],
  ["thk-es", "Diseño de la caja y la brida sujetadora", [1417, 1426], ["A18-32", "A18-33", "A18-34"], "range"],
  ["thk-es", "Procedimiento de ensamblaje", [1965, 1969], ["B18-14"], "exact"],
  ["thk-es", "Precauciones de uso", [1461, 1461], ["A18-36"], "range"],
  ["hiwin-es", "4.4.1", [2174, 2400], ["35", "36"], "range"],
  ["hiwin-es", "3.5.3", [511, 511], ["16"], "exact"],
  ["hiwin-es", "8.2", [4992, 4992], [], "none"],
  ["hiwin-it", "10.2.3", [3494, 3528], ["86", "87", "88"], "range"],
  ["hiwin-it", "10.12.3", [4177, 4200], [], "none"],
  ["neff-es", "4.4", [173, 218], [], "none"],
])("%s %s, lines %j", (source, section, lines, pages, pageBasis) => {
  expect(cite(sources, { source, section, lines })).toMatchObject({ source, section, pages, pageBasis });
});
