import { expect, it } from "vitest";
import { errorsOf } from "../../test/support.ts";
import { formulaCitations } from "./formula-citations.ts";

const places = (...asked) =>
  formulaCitations(...asked).map(({ source, section, item }) => `${source} ${section} ${item}`);

it("cites each edition by the number that it prints", () => {
  expect(places("permissibleBucklingN")).toEqual(["hiwin-es 3.7.4 F 3.26", "hiwin-it 3.7.4 F 3.28"]);
  expect(places("criticalSpeedRpm")).toEqual(["hiwin-es 3.7.5 F 3.27", "hiwin-it 3.7.5 F 3.26"]);
  expect(places("permissibleSpeedRpm")).toEqual(["hiwin-es 3.7.5 F 3.28", "hiwin-it 3.7.5 F 3.27"]);
  expect(places("dn")).toEqual(["hiwin-es 3.7.6 F 3.29", "hiwin-it 3.7.7 F 3.29"]);
});

it("narrows to one edition, and to HIWIN's where NEFF prints no such formula", () => {
  expect(places("lifeRev", "neff-es")).toEqual(["neff-es 4.2 Fórmula 1"]);
  expect(places("permissibleSpeedRpm", "neff-es")).toEqual(["hiwin-es 3.7.5 F 3.28"]);
  expect(places("rmsTorqueNm", "neff-es")).toEqual([]);
});

it("gives a page only as tightly as the source shows it", () => {
  expect(formulaCitations("leadErrorUm")[0]).toMatchObject({ pages: ["16"], pageBasis: "exact" });
  expect(formulaCitations("ringLifeRev")[0]).toMatchObject({ pages: ["A18-8", "A18-9"], pageBasis: "range" });
  expect(formulaCitations("requiredLeadMm")[0]).toMatchObject({ pages: [], pageBasis: "none" });
});

it("lets no caller change what the next one is told", () => {
  expect(() => formulaCitations("dn").pop()).toThrow(TypeError);
  expect(() => formulaCitations("dn", "hiwin-it")[0].pages.pop()).toThrow(TypeError);
});

it("refuses an unknown formula", () => {
  expect(errorsOf(() => formulaCitations("constructor"))[0].path).toBe("id");
});
