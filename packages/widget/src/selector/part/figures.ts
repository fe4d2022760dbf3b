import { html, nothing, type TemplateResult } from "lit";
import { unitOf } from "../numbers/units.ts";
import { exact, rounded, withUnit } from "../numbers/write-number.ts";
import { cite } from "../results/pieces.ts";
import { isScrew, type Reply, type RingReply, type ScrewReply } from "../state/outcome.ts";
import { valueAt } from "../state/paths.ts";
import type { PartUi } from "./part-ui.ts";
import type { PartText } from "./text/en.ts";

export type ResultKey = keyof PartText["results"];
export type Row = [label: unknown, value: unknown];

const GROUPS: [keyof PartText["groups"], ResultKey[]][] = [
  [
    "life",
    [
      "radialN",
      "axialN",
      "momentNm",
      "equivalentLoadN",
      "staticEquivalentLoadN",
      "maxForceN",
      "meanLoadN",
      "pooledLoadN",
      "preloadN",
      "liftOffN",
      "requiredDynamicRatingN",
      "lifeH",
      "lifeRev",
      "lifeKm",
      "staticSafety",
      "permissibleMomentNm",
      "permissibleAxialN",
    ],
  ],
  [
    "speed",
    [
      "meanSpeedRpm",
      "maxSpeedRpm",
      "permissibleSpeedRpm",
      "criticalSpeedRpm",
      "dn",
      "permissibleBucklingN",
      "bucklingLoadN",
    ],
  ],
  [
    "drive",
    [
      "motorSpeedRpm",
      "driveTorqueNm",
      "backDriveTorqueNm",
      "preloadTorqueNm",
      "motorTorqueNm",
      "peakTorqueNm",
      "rmsTorqueNm",
      "loadInertiaKgM2",
      "inertiaRatio",
      "powerKw",
    ],
  ],
  [
    "precision",
    [
      "strokeMm",
      "threadLengthMm",
      "totalLengthMm",
      "leadErrorUm",
      "axialPlayMm",
      "shaftStiffnessNPerUm",
      "nutStiffnessNPerUm",
      "supportStiffnessNPerUm",
      "totalStiffnessNPerUm",
      "thermalGrowthMm",
    ],
  ],
];

export function figureText({ t, language }: PartUi, value: number | null | undefined, unit: string): string {
  return value === null || value === undefined ? t.notKnown : withUnit(rounded(value, language), unit);
}

export function resultText(ui: PartUi, { results, unbounded, estimated }: Reply, key: ResultKey): string {
  if (unbounded.includes(key)) return ui.t.unlimited;
  const text = figureText(ui, (results as Record<string, number | null>)[key], unitOf(key));
  return estimated.includes(key) ? `≈\u00a0${text}` : text;
}

export function pairs(rows: Row[]): TemplateResult {
  return html`<dl class="pairs">${rows.map(([label, value]) => html`<div><dt>${label}</dt><dd>${value}</dd></div>`)}</dl>`;
}

function group(title: string, rows: Row[], source: unknown = nothing): TemplateResult | typeof nothing {
  return rows.length > 0 ? html`<div><h4 class="eyebrow">${title}</h4>${pairs(rows)}${source}</div>` : nothing;
}

function lubrication(ui: PartUi, { axis }: ScrewReply): TemplateResult | typeof nothing {
  if (!axis.lubrication) return nothing;
  const { firstAmount, firstDoses, repeatAmount, intervalKm, intervalH, unit, citations } = axis.lubrication;
  const intervals = [
    intervalKm && figureText(ui, intervalKm, "km"),
    intervalH && figureText(ui, intervalH, "h"),
  ].filter(Boolean);
  const rows: Row[] = [
    [
      ui.p.firstFill,
      `${firstAmount !== null && firstDoses !== null && firstDoses > 1 ? `${firstDoses} × ` : ""}${figureText(ui, firstAmount, unit)}`,
    ],
    [ui.p.refill, figureText(ui, repeatAmount, unit)],
    [ui.p.interval, intervals.join(" / ") || ui.t.notKnown],
  ];
  return group(ui.p.groups.lubrication, rows, cite(ui, citations));
}

function ringDetails(ui: PartUi, { ring }: RingReply): TemplateResult | typeof nothing {
  const { clearance, accuracyGrade, runOut } = ring;
  const both = (first: number | null, joint: string, second: number | null, unit: string): string =>
    withUnit([first, second].map((value) => (value === null ? "–" : exact(value, ui.language))).join(joint), unit);
  const rows: Row[] = [];
  if (clearance) {
    const { minUm, maxUm, minStartingTorqueNm, maxStartingTorqueNm } = clearance;
    rows.push([
      `${ui.p.clearance} ${clearance.class}`,
      minUm === null && maxUm === null ? "–" : both(minUm, " … ", maxUm, "µm"),
    ]);
    if (maxStartingTorqueNm !== null)
      rows.push([ui.p.startingTorque, both(minStartingTorqueNm, " … ", maxStartingTorqueNm, "N·m")]);
  }
  if (accuracyGrade) rows.push([ui.t.fields.accuracyGrade, accuracyGrade]);
  for (const { ring: which, radialUm, axialUm } of runOut)
    rows.push([ui.p.runOut[which], both(radialUm, "\u00a0/\u00a0", axialUm, "µm")]);
  return group(
    ui.p.groups.ring,
    rows,
    cite(
      ui,
      [clearance ?? [], runOut].flat().flatMap(({ citations }) => citations),
    ),
  );
}

/** Every result, by subject. */
export function figures(ui: PartUi, reply: Reply): TemplateResult {
  const rowsOf = (keys: ResultKey[]): Row[] =>
    keys
      .filter((key) => valueAt(reply.results, key) !== undefined)
      .map((key) => [ui.p.results[key], resultText(ui, reply, key)]);
  return html`<div class="figures">
    ${GROUPS.map(([id, keys]) => group(ui.p.groups[id], rowsOf(keys)))} ${isScrew(reply) ? lubrication(ui, reply) : ringDetails(ui, reply)}
  </div>
  ${reply.estimated.length > 0 ? html`<p class="hint">≈ ${ui.t.estimated}</p>` : nothing}`;
}
