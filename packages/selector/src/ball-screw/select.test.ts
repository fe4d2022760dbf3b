import { nuts } from "@raceway/catalog";
import { describe, expect, it } from "vitest";
import { ballScrewSelectReply } from "../schemas/index.ts";
import { checkBallScrew } from "./check.ts";
import { selectBallScrews } from "./select.ts";

const steady = (forceN, speedMmS = 200) => [{ forceN, speedMmS, timePercent: 100 }];
const application = { phases: steady(-3000), mounting: "fixed-supported", unsupportedLengthMm: 1200 };
const select = (filter, changes = {}, limit = 1000) =>
  selectBallScrews({ application: { ...application, ...changes }, filter, limit });
const idsOf = (replies) => replies.map(({ part }) => part.id).sort();

function changed(request, { field, value }) {
  const copy = structuredClone(request);
  const keys = field.split(".");
  keys.slice(0, -1).reduce((holder, key) => holder[key], copy)[keys.at(-1)] = value ?? undefined;
  return copy;
}

describe("selectBallScrews", () => {
  it("names a near miss once, though two editions print it", async () => {
    const { nearMisses } = await select({}, { phases: steady(300, 250), unsupportedLengthMm: 1700 }, 6);
    const named = nearMisses.map(({ part }) => part.designation);
    expect(named).toContain("R15-20K2-FSC");
    expect(named).toEqual([...new Set(named)]);
  });

  it.each([
    ["a plain axis", application, undefined],
    ["a preload that only double nuts take", { ...application, preloadPercent: 8, requiredLifeH: 2000 }, undefined],
    [
      "a long, accurate lift",
      {
        motion: { massKg: 150, orientation: "vertical", strokeMm: 2200, speedMmS: 400, accelerationMmS2: 3000 },
        mounting: "fixed-fixed",
        unsupportedLengthMm: 2600,
        accuracyClass: "T5",
      },
      { endStops: true },
    ],
  ])("agrees with check on every nut: %s", async (_, application, installation) => {
    const reply = await selectBallScrews({ application, installation, limit: 1000 });
    const checked = new Map();
    for (const { id } of nuts()) checked.set(id, await checkBallScrew({ part: id, application, installation }));
    expect(reply.candidates.length).toBeGreaterThan(20);
    expect(idsOf(reply.candidates)).toEqual(idsOf([...checked.values()].filter(({ verdict }) => verdict !== "fail")));
    for (const candidate of reply.candidates)
      expect(JSON.stringify(candidate)).toBe(JSON.stringify(checked.get(candidate.part.id)));
    const uncoded = reply.candidates.filter(
      ({ part, verdict, orderCode }) => verdict === "pass" && part.maker === "hiwin" && !orderCode,
    );
    expect(idsOf(uncoded)).toEqual([]);
    expect(ballScrewSelectReply.safeParse(reply).error).toBeUndefined();
  });

  it("returns ten by default, smallest first, and those that cannot be judged last in their size", async () => {
    const all = (await select(undefined, { phases: steady(500) })).candidates;
    const ranks = all.map(({ part, verdict }) => part.nominalDiameterMm + (verdict === "unknown" ? 0.1 : 0));
    expect(all.map(({ verdict }) => verdict)).toContain("unknown");
    expect(ranks).toEqual(ranks.toSorted((a, b) => a - b));
    const { candidates, considered } = await selectBallScrews({ application: { ...application, phases: steady(500) } });
    expect(candidates).toEqual(all.slice(0, 10));
    expect(considered).toBe(nuts().length);
  });

  it("puts the plainest nut of a size first", async () => {
    const { candidates } = await select(
      { nominalDiameterMm: 32, nutRole: "standard", threadHand: "right", maker: "hiwin" },
      { phases: steady(500) },
    );
    const kinds = candidates.map(({ part }) => `${part.process} ${part.nutArrangement}`);
    expect(kinds.filter((kind, index) => kind !== kinds[index - 1])).toEqual([
      "rolled single",
      "peeled single",
      "peeled double",
      "ground single",
      "ground double",
    ]);
    expect(candidates[0].part.designation).toMatch(/^R32-/);
  });

  it.each([
    [
      "en",
      "Life: 19\u00a0999 h, short of the 20\u00a0000 h required.",
      "Static safety: 1.99, short of the 2 required.",
    ],
    ["es", "Vida útil: 19\u00a0999 h, por debajo del mínimo exigido de 20\u00a0000 h.", ": 1,99, por debajo"],
  ])("words a narrow miss in %s so that it never reads as a tie", async (lang, life, safety) => {
    const { id, dynamicRatingN, staticRatingN } = nuts().find((nut) => nut.id === "hiwin-es-r32-10k5-fscdin");
    const missOf = async (phases) =>
      (
        await selectBallScrews({
          application: { phases, mounting: "fixed-fixed", unsupportedLengthMm: 400, loadFactor: 1 },
          filter: { ids: [id] },
          lang,
        })
      ).nearMisses[0].message;
    // 200 mm/s on a 10 mm lead is 72 000 turns an hour.
    expect(await missOf(steady(dynamicRatingN / Math.cbrt(19_999.9 * 0.072)))).toBe(life);
    expect(await missOf(steady(staticRatingN / 1.99999, 0))).toContain(safety);
  });

  it.each([
    [{ maker: "NEFF" }, (part) => part.maker === "neff"],
    [
      { source: "hiwin-it", process: ["rolled", "peeled"] },
      (part) => part.source === "hiwin-it" && part.process !== "ground",
    ],
    [{ nutForm: "cylindrical", leadMm: 10 }, (part) => part.nutForm === "cylindrical" && part.leadMm === 10],
    [
      { minDiameterMm: 40, maxDiameterMm: 40, minLeadMm: 20 },
      (part) => part.nominalDiameterMm === 40 && part.leadMm >= 20,
    ],
    [{ maxMotorSpeedRpm: 1000 }, (part) => part.leadMm >= 12],
    [{ ids: ["neff-es-kgf-d-5010", "neff-es-kgf-d-1605"] }, (part) => part.id === "neff-es-kgf-d-5010"],
  ])("filters by %j", async (filter, keeps) => {
    const expected = (await select()).candidates.filter(({ part }) => keeps(part));
    expect(expected.length).toBeGreaterThan(0);
    expect(idsOf((await select(filter)).candidates)).toEqual(idsOf(expected));
  });

  it("keeps to parts made in the class, and checks them in it", async () => {
    const { candidates } = await select({ accuracyClass: "T3", maker: "hiwin" }, {}, 30);
    expect(new Set(candidates.map(({ part, axis }) => `${part.process} ${axis.accuracy.class}`))).toEqual(
      new Set(["ground T3"]),
    );
  });

  it("offers only a site's makers", async () => {
    const { candidates } = await selectBallScrews({ application }, { makers: ["neff"] });
    expect(new Set(candidates.map(({ part }) => part.maker))).toEqual(new Set(["neff"]));
  });

  it("says which limit or rule stopped each near miss", async () => {
    const preloaded = { ...application, preloadPercent: 8, requiredLifeH: 2000 };
    const { nearMisses } = await selectBallScrews({ application: preloaded });
    expect(nearMisses.map(({ stoppedBy }) => stoppedBy)).toEqual(expect.arrayContaining(["life", "preload-limit"]));
    for (const { part, stoppedBy } of nearMisses) {
      const { checks, findings } = await checkBallScrew({ part: part.id, application: preloaded });
      expect([...checks, ...findings].find((each) => (each.id ?? each.rule) === stoppedBy).status).toBe("fail");
    }
  });

  it("says what to change when nothing fits, and each change works", async () => {
    const request = {
      application: { ...application, phases: steady(300, 250), unsupportedLengthMm: 1150 },
      filter: { nominalDiameterMm: 25, leadMm: 5 },
    };
    const { candidates, suggestions } = await selectBallScrews(request);
    expect(candidates).toEqual([]);
    expect(suggestions.map(({ field }) => field)).toEqual(
      expect.arrayContaining(["application.mounting", "application.unsupportedLengthMm", "filter.leadMm"]),
    );
    for (const suggestion of suggestions) {
      expect((await selectBallScrews(changed(request, suggestion))).candidates[0].part.id).toBe(suggestion.part.id);
    }
  });

  it("suggests nothing when no single change is enough", async () => {
    expect(await select(undefined, { phases: steady(1e9, 1e5) })).toMatchObject({ candidates: [], suggestions: [] });
  });
});
