import type { Disagreement } from "../../../src/tables/table.ts";
import type { Hit, Linter } from "../linter.ts";
import { type AuditedNut, asMakerRounds, codeOf, groupsOf, outliers } from "./nuts-common.ts";

const RATINGS: string[] = ["dynamicRatingN", "staticRatingN"];
const MOUNTING: string[] = [
  "nutDiameterMm",
  "nutLengthMm",
  "flangeDiameterMm",
  "flangeThicknessMm",
  "flangeWidthMm",
  "boltCircleMm",
  "boltHoleMm",
];

/** Tables round the same figure differently. */
const ROUNDING = 0.002;

/** The balls and their track: all that a rating depends on. */
function trackOf(nut: AuditedNut): unknown[] {
  const code = codeOf(nut);
  const heavySuffix = /^[DZ]\w+H\b/.test(code?.suffix ?? "");
  const circuits = code ? [code.recirculation, code.circuits, code.doubleFilled, heavySuffix] : [];
  return [
    nut.maker,
    nut.process,
    nut.nominalDiameterMm,
    nut.leadMm,
    nut.ballDiameterMm,
    nut.turnsPerCircuit,
    ...circuits,
  ];
}

function clashes(group: AuditedNut[], key: string, disagreements: Disagreement[]): Hit[] {
  const recorded = ({ designation }: AuditedNut): boolean =>
    disagreements.some(({ parts, column }) => column === key && parts?.includes(designation));
  const open = group.filter((nut) => !recorded(nut) && !nut.estimated?.includes(key));
  return outliers(open, key, (nut) => asMakerRounds(nut, key), ROUNDING);
}

const acrossForms: Linter = {
  id: "nut-forms-agree",
  run: ({ nuts, disagreements }) =>
    groupsOf(nuts, (nut) => [nut.source, ...trackOf(nut)]).flatMap((group) =>
      [...RATINGS, "rootDiameterMm"].flatMap((key) => clashes(group, key, disagreements)),
    ),
};

const acrossEditions: Linter = {
  id: "nut-editions-agree",
  run: ({ nuts, disagreements }) =>
    groupsOf(nuts, (nut) => [nut.series, nut.nutForm, nut.nutRole, nut.variant === "stock", ...trackOf(nut)])
      .filter((group) => new Set(group.map(({ source }) => source)).size > 1)
      .flatMap((group) =>
        [...RATINGS, "stiffnessNPerUm", "rootDiameterMm", ...MOUNTING].flatMap((key) =>
          clashes(group, key, disagreements),
        ),
      ),
};

export const linters: Linter[] = [acrossForms, acrossEditions];
