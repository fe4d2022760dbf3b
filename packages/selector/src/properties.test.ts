import { nuts, rings } from "@raceway/catalog";
import { MOUNTINGS } from "@raceway/core";
import { describeFacts } from "@raceway/rules";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkBallScrew, checkCrossedRoller, selectBallScrews, selectCrossedRollers } from "./index.ts";
import { ballScrewCheckReply, crossedRollerCheckReply } from "./schemas/index.ts";

const holdsIn =
  (numRuns) =>
  (...args) =>
    fc.assert(fc.asyncProperty(...args), { seed: 2026, numRuns });
const holds = holdsIn(200);
const number = (min, max) => fc.double({ min, max, noNaN: true });
/** Both a machine's values and the ends of the valid range. */
const anywhere = (min, max) =>
  fc.oneof(
    number(min, max),
    fc.constantFrom(min, max),
    fc.integer({ min: Math.ceil(Math.max(min, -5000)), max: Math.min(max, 5000) }),
  );
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const phasesOf = (forceN, speedMmS) =>
  fc
    .array(fc.record({ forceN, speedMmS, weight: fc.integer({ min: 1, max: 50 }) }), { minLength: 1, maxLength: 6 })
    .map((rows) => {
      const total = rows.reduce((sum, { weight }) => sum + weight, 0);
      return rows.map(({ forceN, speedMmS, weight }) => ({ forceN, speedMmS, timePercent: (100 * weight) / total }));
    });

const nut = fc.constantFrom(...nuts().map(({ id }) => id));
const phases = phasesOf(fc.integer({ min: -20_000, max: 20_000 }), fc.integer({ min: 0, max: 1000 }));
const preload = fc.constantFrom(0, 2, 5, 10);
const resultsOf = async (part, phases, preloadPercent) =>
  (
    await checkBallScrew({
      part,
      application: { phases, preloadPercent, mounting: "fixed-fixed", unsupportedLengthMm: 800 },
    })
  ).results;

describe("a ball screw's life", () => {
  it("never grows with the load", () =>
    holds(nut, phases, preload, number(1, 3), async (part, phases, preloadPercent, scale) => {
      const heavier = phases.map((phase) => ({ ...phase, forceN: phase.forceN * scale }));
      const before = (await resultsOf(part, phases, preloadPercent)).lifeH ?? Infinity;
      expect((await resultsOf(part, heavier, preloadPercent)).lifeH ?? Infinity).toBeLessThanOrEqual(
        before * (1 + 1e-9),
      );
    }));

  it("is continuous at lift-off", () =>
    holds(fc.constantFrom(...nuts()), number(1, 10), async ({ id, dynamicRatingN }, preloadPercent) => {
      const liftOffN = (2 ** 1.5 * dynamicRatingN * preloadPercent) / 100;
      const lifeAt = async (forceN) =>
        (await resultsOf(id, [{ forceN, speedMmS: 100, timePercent: 100 }], preloadPercent)).lifeH;
      expect((await lifeAt(liftOffN * (1 - 1e-8))) / (await lifeAt(liftOffN * (1 + 1e-8)))).toBeCloseTo(1, 5);
    }));

  it("and every other result ignore how the phases are split or ordered", () =>
    holds(nut, phases, preload, async (part, phases, preloadPercent) => {
      const split = phases
        .flatMap((phase) => [0.25, 0.75].map((share) => ({ ...phase, timePercent: phase.timePercent * share })))
        .reverse();
      const [whole, pieces] = [
        await resultsOf(part, phases, preloadPercent),
        await resultsOf(part, split, preloadPercent),
      ];
      for (const [name, value] of Object.entries(whole)) {
        if (value) expect(pieces[name] / value, name).toBeCloseTo(1, 9);
        else expect(pieces[name], name).toBe(value);
      }
    }));
});

// The reply schemas refuse NaN and Infinity wherever a number may stand.
describe("any valid input gives a reply that JSON can carry", () => {
  const rating = anywhere(1, 1e9);
  const requirements = {
    loadFactor: maybe(anywhere(1, 10)),
    requiredLifeH: maybe(anywhere(0, 1e9)),
    utilisationFactor: maybe(number(0.001, 1)),
  };

  it("for ball screws", () => {
    const ownNut = fc
      .record({
        nominalDiameterMm: anywhere(0.2, 10_000),
        leadMm: anywhere(0.1, 10_000),
        dynamicRatingN: rating,
        staticRatingN: rating,
        stiffnessNPerUm: maybe(anywhere(1, 1e6)),
      })
      .map((part) => ({ ...part, rootDiameterMm: part.nominalDiameterMm / 2 }));
    const motion = fc.record({
      massKg: anywhere(0, 1e6),
      orientation: fc.constantFrom("horizontal", "vertical"),
      strokeMm: anywhere(1, 1e5),
      speedMmS: anywhere(0.001, 1e6),
      accelerationMmS2: anywhere(0.001, 1e7),
      dwellS: maybe(anywhere(0, 1e7)),
    });
    const duty = fc.oneof(
      fc.record({ phases: phasesOf(anywhere(-1e9, 1e9), anywhere(-1e6, 1e6)) }),
      fc.record({ motion }),
    );
    const rest = fc.record({
      ...requirements,
      mounting: fc.constantFrom(...MOUNTINGS),
      unsupportedLengthMm: anywhere(1, 1e5),
      preloadPercent: maybe(anywhere(0, 100)),
      accuracyClass: maybe(fc.constantFrom("T0", "T5", "T10")),
      maxLeadErrorUm: maybe(anywhere(0.1, 1e6)),
      drive: maybe(fc.record({ gearRatio: anywhere(0.01, 1000), motorInertiaKgM2: number(1e-9, 1e4) })),
    });
    return holds(fc.oneof(nut, ownNut), duty, rest, async (part, duty, rest) => {
      const reply = await checkBallScrew({ part, application: { ...duty, ...rest } });
      expect(ballScrewCheckReply.safeParse(reply).error).toBeUndefined();
    });
  });

  it("for crossed rollers", () => {
    const part = fc.oneof(
      fc.constantFrom(...rings().map(({ id }) => id)),
      fc.record({ pitchDiameterMm: anywhere(1, 1e5), dynamicRatingN: rating, staticRatingN: rating }),
    );
    const loads = fc.record({
      ...requirements,
      radialN: anywhere(0, 1e9),
      axialN: anywhere(0, 1e9),
      momentNm: anywhere(0, 1e9),
    });
    const movement = fc.oneof(
      fc.record({ speedRpm: anywhere(0, 1e5) }),
      fc.record({ swingDeg: anywhere(0, 360), swingsPerMin: anywhere(0, 1e5) }),
    );
    return holds(part, loads, movement, async (part, loads, movement) => {
      const reply = await checkCrossedRoller({ part, application: { ...loads, ...movement } });
      expect(crossedRollerCheckReply.safeParse(reply).error).toBeUndefined();
    });
  });
});

describe("select and check agree, whatever is said of the installation", () => {
  const answersTo = async (family) => {
    const facts = (await describeFacts(family, "en")).filter(({ kind }) => kind === "installation");
    const answer = ({ type, options, example, min, over, max = 300 }) => {
      if (options) return fc.constantFrom(...options.map(({ value }) => value));
      if (type === "number") return fc.integer({ min: Math.max(1, min ?? (over ?? 0) + 1), max });
      return type === "boolean" ? fc.boolean() : fc.constant(example);
    };
    return fc
      .array(fc.oneof(...facts.map((fact) => answer(fact).map((value) => [fact.name, value]))), { maxLength: 8 })
      .map(Object.fromEntries);
  };
  const agree = async (select, check, ids, request) => {
    const { candidates } = await select({ ...request, filter: { ids }, limit: 1000 });
    const checked = await Promise.all(ids.map((part) => check({ ...request, part })));
    const verdicts = (replies) => Object.fromEntries(replies.map(({ part, verdict }) => [part.id, verdict]));
    expect(verdicts(candidates)).toEqual(verdicts(checked.filter(({ verdict }) => verdict !== "fail")));
  };
  const someOf = (parts) =>
    fc.shuffledSubarray(
      parts.map(({ id }) => id),
      { minLength: 8, maxLength: 8 },
    );

  it("for ball screws", async () =>
    holdsIn(50)(someOf(nuts()), preload, await answersTo("ballScrew"), (ids, preloadPercent, installation) => {
      const application = {
        phases: [{ forceN: 500, speedMmS: 100, timePercent: 100 }],
        preloadPercent,
        requiredLifeH: 500,
        mounting: "fixed-supported",
        unsupportedLengthMm: 800,
      };
      return agree(selectBallScrews, checkBallScrew, ids, { application, installation });
    }));

  it("for crossed rollers", async () =>
    holdsIn(50)(someOf(rings()), await answersTo("crossedRoller"), (ids, installation) =>
      agree(selectCrossedRollers, checkCrossedRoller, ids, {
        application: { radialN: 900, axialN: 900, momentNm: 90, speedRpm: 10 },
        installation,
      }),
    ));
});
