import { InputError } from "@raceway/core";
import { expect, it } from "vitest";
import { guidanceTool } from "./guidance.ts";

it("gives a part's prescribed figure with a mark that points at its citation", async () => {
  const { data, citations } = await guidanceTool.run({ crossedRoller: { boltSize: "M8" } }, { lang: "en" });
  const finding = data.findings.find(({ rule }) => rule === "bolt-torque");
  expect(finding?.values.torqueNm).toBe(30);
  expect(citations[Number(/\[(\d+)\]/.exec(finding?.message ?? "")?.[1]) - 1]?.item).toBe("Tabla5");
});

it("refuses an unknown fact", async () => {
  await expect(guidanceTool.run({ ballScrew: { colour: "red" } } as never, { lang: "en" })).rejects.toThrow(InputError);
});
