import type { Hit, Linter } from "../linter.ts";
import {
  type AuditedNut,
  codeOf,
  differ,
  eachNut,
  type Faults,
  figure,
  groupsOf,
  hitsOn,
  outliers,
} from "./nuts-common.ts";

/** DIN ISO 3408-5: C0 grows in step with the loaded turns, and C with this power of them. */
const TURNS_EXPONENT: Record<string, number> = { dynamicRatingN: 0.86, staticRatingN: 1 };

function turnsOf(nut: AuditedNut): number {
  return figure(nut, "circuits") * Number(nut.turnsPerCircuit ?? 1);
}

function perTurn(nut: AuditedNut, key: string): number {
  return figure(nut, key) / turnsOf(nut) ** (TURNS_EXPONENT[key] ?? 1);
}

/** Where a table omits the ball, its groove stands for it; failing that, the lead, which limits its size. */
function ballOf(nut: AuditedNut): string {
  if (nut.ballDiameterMm) return `ball ${nut.ballDiameterMm}`;
  if (nut.estimated?.includes("rootDiameterMm")) return `lead ${nut.leadMm}`;
  return `groove ${((nut.shaftOuterDiameterMm ?? nut.nominalDiameterMm) - nut.rootDiameterMm).toFixed(1)}`;
}

function ratioFaults(nut: AuditedNut): Faults {
  const ratio = figure(nut, "staticRatingN") / figure(nut, "dynamicRatingN");
  return [(ratio < 1 || ratio > 5) && `C0 is ${ratio.toFixed(2)} times C`];
}

/** The heavy-load table prints each rating twice, with 9.8 N to the kgf. */
function unitFaults(nut: AuditedNut): Faults {
  return ["dynamicRating", "staticRating"].map(
    (name) =>
      differ(figure(nut, `${name}N`), 1000 * figure(nut, `${name}Kn`), 0.002) && `the two printings of ${name} differ`,
  );
}

/** Checks each rating among nuts that share their balls, their kind of return and `keyOf`. */
function byRating(
  nuts: AuditedNut[],
  keyOf: (nut: AuditedNut) => unknown[],
  check: (group: AuditedNut[], key: string) => Hit[],
): Hit[] {
  const groups = groupsOf(nuts, (nut) => [
    codeOf(nut)?.recirculation === "T",
    nut.neffForm,
    ballOf(nut),
    ...keyOf(nut),
  ]);
  return groups.flatMap((group) => Object.keys(TURNS_EXPONENT).flatMap((key) => check(group, key)));
}

function perTurnLinter(id: string, tolerance: number, keyOf: (nut: AuditedNut) => unknown[]): Linter {
  const check = (group: AuditedNut[], key: string): Hit[] =>
    outliers(group, `${key} per turn`, (nut) => perTurn(nut, key), tolerance);
  return { id, run: ({ nuts }) => byRating(nuts, keyOf, check) };
}

/** Nuts on the same track differ only in their count of circuits. */
const perCircuit: Linter = perTurnLinter("nut-rating-per-circuit", 0.1, (nut) => [
  nut.source,
  nut.process,
  nut.nominalDiameterMm,
  nut.leadMm,
  nut.series === "OFSI",
]);

/** With one shaft size and one ball, the lead changes the rating of a turn little. */
const byLead: Linter = perTurnLinter("nut-rating-by-lead", 0.25, (nut) => [nut.table, nut.nominalDiameterMm]);

/** A turn of a larger shaft holds more of the same balls, about in proportion to its diameter. */
const bySize: Linter = {
  id: "nut-rating-by-size",
  run: ({ nuts }) =>
    byRating(
      nuts,
      (nut) => [nut.table, nut.leadMm],
      (group, key) =>
        group.flatMap((nut) => {
          const smaller = group.filter(({ nominalDiameterMm }) => nominalDiameterMm < nut.nominalDiameterMm);
          const next = smaller.sort((a, b) => a.nominalDiameterMm - b.nominalDiameterMm).at(-1);
          if (!next) return [];
          const growth = perTurn(nut, key) / perTurn(next, key);
          const implausible = growth < 0.95 || growth > 1.25 * (nut.nominalDiameterMm / next.nominalDiameterMm);
          return hitsOn(nut, [
            implausible && `${key} per turn is ${growth.toFixed(2)} times that of ${next.designation}`,
          ]);
        }),
    ),
};

export const linters: Linter[] = [
  eachNut("nut-rating-ratio", ratioFaults),
  eachNut("nut-rating-units", unitFaults),
  perCircuit,
  byLead,
  bySize,
];
