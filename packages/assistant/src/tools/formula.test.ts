import { expect, it } from "vitest";
import { formulaTool, listFormulasTool } from "./formula.ts";

const context = { lang: "it" };

it("computes a formula, naming its defaults and citing the reader's edition", async () => {
  const { data, citations } = await formulaTool.run(
    { formula: "driveTorqueNm", inputs: { forceN: 2000, leadMm: 5 } },
    context,
  );
  expect(data.result.value).toBeCloseTo(1.7684, 4);
  expect(data.assumed).toEqual(["efficiency"]);
  expect(citations).toMatchObject([{ source: "hiwin-it", item: "F 3.15" }]);
});

it("keeps an unlimited life in JSON", async () => {
  const { data } = await formulaTool.run(
    { formula: "lifeRev", inputs: { dynamicRatingN: 1000, meanLoadN: 0 } },
    context,
  );
  expect(data.result.value).toBe("unlimited");
});

it("names a missing load and an unknown formula", async () => {
  await expect(formulaTool.run({ formula: "driveTorqueNm", inputs: { leadMm: 5 } }, context)).rejects.toThrow(
    /forceN: is missing/,
  );
  await expect(formulaTool.run({ formula: "magic", inputs: {} }, context)).rejects.toThrow(/^formula/);
});

it("lists a family's formulas with their inputs", async () => {
  const { data } = await listFormulasTool.run({ family: "crossed-roller" }, context);
  expect(data).toContainEqual(expect.stringMatching(/^ringLifeRev\(dynamicRatingN, equivalentLoadN, loadFactor\?/));
});
