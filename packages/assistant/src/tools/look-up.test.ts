import { UnknownPartError } from "@raceway/catalog";
import { describe, expect, it } from "vitest";
import { lookUpPartTool } from "./look-up-part.ts";
import { lookUpTableTool } from "./look-up-table.ts";
import { equivalentNutsTool, readOrderCodeTool } from "./order-codes.ts";

const en = { lang: "en" } as const;

describe("look_up_part", () => {
  it("gives the columns asked, and names those not printed", async () => {
    const { data, citations } = await lookUpPartTool.run({ part: "rb-20030", columns: ["massKg", "maxSpeedRpm"] }, en);
    expect(data).toMatchObject({ figures: ["RB 20030 — mass: 6.7 kg [1]."], notPrinted: ["maxSpeedRpm"] });
    expect(citations[0]?.source).toBe("thk-es");
  });

  it("gives every column of a part named by series and size, or by id", async () => {
    for (const part of ["AME 50x10", "hiwin-es-r50-10t4-ame"]) {
      expect((await lookUpPartTool.run({ part }, en)).data.figures.join()).toContain("maximum speed: 2200 rpm");
    }
  });

  it("refuses an unknown part, another site's maker and an unknown column", async () => {
    await expect(lookUpPartTool.run({ part: "RU 100" }, en)).rejects.toThrow(UnknownPartError);
    await expect(lookUpPartTool.run({ part: "RU 124" }, { ...en, makers: ["neff"] })).rejects.toThrow(UnknownPartError);
    await expect(lookUpPartTool.run({ part: "RU 124", columns: ["weight"] }, en)).rejects.toMatchObject({
      errors: [{ path: "columns.0" }],
    });
  });
});

describe("look_up_table", () => {
  const run = async (input: Parameters<typeof lookUpTableTool.run>[0]) =>
    JSON.stringify((await lookUpTableTool.run(input, en)).data);

  it("lists the topics with their conditions", async () => {
    expect(await run({})).toMatch(/"lead-tolerance"[^}]*"usefulTravelMm"/);
  });

  it("finds a size's band", async () => {
    const conditions = [
      { key: "accuracyClass", value: "T3" },
      { key: "usefulTravelMm", value: 1400 },
    ];
    expect(await run({ topic: "lead-tolerance", conditions })).toContain("29 µm");
  });

  it("takes its conditions from a part", async () => {
    expect(
      await run({ topic: "ring-clearance", part: "RB 20030", conditions: [{ key: "clearance", value: "C1" }] }),
    ).toContain("60 to 130 µm");
  });

  it("gives no rows for a case that the table omits, and asks when there are too many", async () => {
    expect(await run({ topic: "ring-bolt-torque", conditions: [{ key: "boltSize", value: "M14" }] })).toBe(
      '{"rows":[]}',
    );
    expect(await run({ topic: "lead-tolerance" })).toContain('"needs"');
  });

  it("names a wrong topic or condition", async () => {
    await expect(run({ topic: "prices" })).rejects.toMatchObject({ errors: [{ path: "topic" }] });
    await expect(run({ topic: "oil-amount", conditions: [{ key: "colour", value: 1 }] })).rejects.toMatchObject({
      errors: [{ path: "conditions.0.key" }],
    });
  });
});

it("reads an order code", async () => {
  const { data } = await readOrderCodeTool.run({ code: "RB25025 UU CC0 P5" }, en);
  expect(data.fields.map(({ text }) => text)).toEqual(expect.arrayContaining(["UU", "CC0", "P5"]));
});

it("finds another maker's nut that mounts alike", async () => {
  const { data } = await equivalentNutsTool.run({ part: "R25-05K4-FSCDIN" }, en);
  expect(data.equivalents.join()).toContain("KGF-D 2505");
});
