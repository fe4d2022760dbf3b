import { rings } from "@raceway/catalog";
import { describe, expect, it } from "vitest";
import { crossedRollerSelectReply } from "../schemas/index.ts";
import { checkCrossedRoller } from "./check.ts";
import { selectCrossedRollers } from "./select.ts";

const application = { radialN: 2000, axialN: 5000, momentNm: 500, speedRpm: 20 };

describe("selectCrossedRollers", () => {
  it.each([[{}], [{ clearance: "C1", rotatingRing: "outer", load: "impact" }]])(
    "agrees with check on every ring, smallest first: %j",
    async (installation) => {
      const reply = await selectCrossedRollers({ application, installation, limit: 1000 });
      const checked = await Promise.all(
        rings().map(({ id }) => checkCrossedRoller({ part: id, application, installation })),
      );
      const byId = (replies) => Object.fromEntries(replies.map((each) => [each.part.id, JSON.stringify(each)]));
      expect(byId(reply.candidates)).toEqual(byId(checked.filter(({ verdict }) => verdict !== "fail")));
      const diameters = reply.candidates.map(({ part }) => part.outerDiameterMm);
      expect(diameters.length).toBeGreaterThan(10);
      expect(diameters).toEqual(diameters.toSorted((a, b) => a - b));
      expect(reply.candidates.every(({ orderCode }) => orderCode)).toBe(true);
      expect(crossedRollerSelectReply.safeParse(reply).error).toBeUndefined();
    },
  );

  it("filters by series, grade and size", async () => {
    const filter = { series: ["RB", "RE"], grade: "standard", minBoreMm: 250, maxOuterDiameterMm: 310, maxWidthMm: 25 };
    const { candidates } = await selectCrossedRollers({ application, filter });
    expect(candidates.map(({ part }) => part.designation).sort()).toEqual(["RB 25025", "RE 25025"]);
  });

  it("gives near misses and what to change when nothing fits", async () => {
    const filter = { maxOuterDiameterMm: 120 };
    const { candidates, nearMisses, suggestions } = await selectCrossedRollers({ application, filter });
    expect(candidates).toEqual([]);
    expect(nearMisses[0]).toMatchObject({
      stoppedBy: "life",
      checks: expect.arrayContaining([expect.objectContaining({ limit: 20_000 })]),
    });
    expect(suggestions[0]).toMatchObject({ field: "filter.maxOuterDiameterMm", value: null });
    const { value, part } = suggestions.find(({ field }) => field === "application.momentNm");
    const eased = await selectCrossedRollers({ application: { ...application, momentNm: value }, filter });
    expect(eased.candidates[0].part.id).toBe(part.id);
  });
});
