import type { Ring } from "../../../src/parts/part.ts";
import type { Audited, Hit, Linter } from "../linter.ts";
import { groupedBy, neighbours, numberIn } from "./reference-runs.ts";

type AuditedRing = Audited<Ring>;

const STEEL_KG_PER_MM3 = 7.85e-6;

function eachRing(id: string, faultOf: (ring: AuditedRing) => string | undefined): Linter {
  return {
    id,
    run: ({ rings }) =>
      rings.flatMap((ring): Hit[] => {
        const message = faultOf(ring);
        return message ? [{ subject: ring.subject, message }] : [];
      }),
  };
}

function outside(what: string, value: number, [least, most]: [number, number]): string | undefined {
  return value >= least && value <= most ? undefined : `${what} is ${value.toFixed(2)}, outside ${least} to ${most}`;
}

function notRising(ring: AuditedRing, keys: string[]): string | undefined {
  const pair = neighbours(keys).find(([inner, outer]) => !(Number(ring[inner]) < Number(ring[outer])));
  return pair && `${pair[0]} ${ring[pair[0]]} is not below ${pair[1]} ${ring[pair[1]]}`;
}

/** RU is named after its roller circle, the others after bore and width. */
const designation: Linter = eachRing("ring-designation", (ring) => {
  const digits = /\d+/.exec(ring.designation)?.[0];
  const agrees =
    ring.series === "RU"
      ? Math.abs(Number(digits) - ring.pitchDiameterMm) <= 0.5
      : digits === `${ring.boreMm}${String(ring.widthMm).padStart(2, "0")}`;
  return agrees ? undefined : `${ring.designation} does not spell this ring's dimensions`;
});

const diameters: Linter = eachRing("ring-diameters", (ring) =>
  notRising(ring, ["boreMm", "shaftShoulderMm", "pitchDiameterMm", "housingShoulderMm", "outerDiameterMm"]),
);

const holes: Linter = eachRing("ring-holes", (ring) => {
  if (ring.series !== "RU") return undefined;
  if (ring.innerHoleCount !== ring.outerHoleCount) {
    return `${ring.innerHoleCount} holes in the inner ring, ${ring.outerHoleCount} in the outer`;
  }
  return (
    notRising(ring, ["boreMm", "innerBoltCircleMm", "shaftShoulderMm"]) ??
    notRising(ring, ["housingShoulderMm", "outerBoltCircleMm", "outerDiameterMm"])
  );
});

const mass: Linter = eachRing("ring-mass", (ring) => {
  const massKg = numberIn(ring, "massKg");
  const solidKg = (Math.PI / 4) * (ring.outerDiameterMm ** 2 - ring.boreMm ** 2) * ring.widthMm * STEEL_KG_PER_MM3;
  return massKg === undefined ? undefined : outside("mass over that of solid steel", massKg / solidKg, [0.75, 1.05]);
});

/** The static rating goes with the roller circle times the roller size, which the ring's section bounds. */
const ratings: Linter = eachRing("ring-ratings", (ring) => {
  const sectionMm = Math.min(ring.widthMm, (ring.outerDiameterMm - ring.boreMm) / 2);
  return (
    outside("C0 over roller circle and section", ring.staticRatingN / (ring.pitchDiameterMm * sectionMm), [13, 32]) ??
    outside("C0 over C", ring.staticRatingN / ring.dynamicRatingN, [0.9, 3.2])
  );
});

const growth: Linter = {
  id: "ring-growth",
  run: ({ rings }) =>
    groupedBy(rings, (ring) => [ring.series, ring.grade, ring.widthMm, ring.outerDiameterMm - ring.boreMm])
      .flatMap((run) => neighbours(run))
      .flatMap(([smaller, larger]) =>
        ["dynamicRatingN", "staticRatingN", "massKg"]
          .filter((key) => (numberIn(larger, key) ?? Infinity) < (numberIn(smaller, key) ?? 0))
          .map((key) => ({ subject: larger.subject, message: `${key} is below that of ${smaller.designation}` })),
      ),
};

function agreeing(id: string, sizeOf: (ring: AuditedRing) => unknown[], keys: string[]): Linter {
  return {
    id,
    run: ({ rings }) =>
      groupedBy(rings, sizeOf)
        .flatMap((run) => neighbours(run))
        .flatMap(([one, other]) =>
          keys
            .filter((key) => one[key] != null && other[key] != null && one[key] !== other[key])
            .map((key) => ({ subject: other.subject, message: `${key} differs from that of ${one.designation}` })),
        ),
  };
}

/** RB and RE of one size, in either grade, hold the same rollers; so do RA and RA-C. */
const twins: Linter = agreeing(
  "ring-twins",
  (ring) => [ring.series.replace("RE", "RB").replace("-C", ""), ring.boreMm, ring.widthMm],
  ["outerDiameterMm", "dynamicRatingN", "staticRatingN", "massKg"],
);

const grades: Linter = agreeing("ring-grades", (ring) => [ring.designation.replace("USP", "")], [
  "pitchDiameterMm",
  "shaftShoulderMm",
  "housingShoulderMm",
  "minChamferMm",
  "greaseHoleAMm",
  "greaseHoleBMm",
]);

export const linters: Linter[] = [designation, diameters, holes, mass, ratings, growth, twins, grades];
