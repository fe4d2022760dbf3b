import { expect, it } from "vitest";
import { checkTool, selectTool } from "./sizing.ts";

const context = { lang: "en" };
const application = { radialN: 5000, axialN: 0, momentNm: 0, speedRpm: 20, loadFactor: 1 };

it("checks a part, with a citation behind every mark", async () => {
  const { data, citations, design } = await checkTool.run(
    { family: "crossed-roller", part: "RU124", application },
    context,
  );
  expect(data.results.staticSafety).toBeCloseTo(50_900 / 5000);
  expect(design).toEqual({ family: "crossed-roller", part: data.id, application });
  const marks = [...JSON.stringify(data).matchAll(/\[(\d+)\]/g)].map(([, mark]) => Number(mark));
  expect(Math.max(...marks)).toBe(citations.length);
});

it("refuses an application without its loads", async () => {
  const request = { family: "crossed-roller", part: "RU124", application: { speedRpm: 20 } };
  await expect(checkTool.run(request, context)).rejects.toThrow(/radialN/);
});

it("says what stopped the nearest parts when nothing fits", async () => {
  const { data } = await selectTool.run(
    { family: "crossed-roller", application: { ...application, radialN: 1e8 } },
    context,
  );
  expect(data.candidates).toEqual([]);
  expect(data.advice.length).toBeGreaterThan(0);
});
