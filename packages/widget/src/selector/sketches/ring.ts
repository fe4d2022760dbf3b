import type { Ring } from "@raceway/catalog";
import { nothing, svg, type TemplateResult } from "lit";
import type { PartUi } from "../part/part-ui.ts";
import { across, crossHairs, holes, label, leader, polar, upright, VIEW_WIDTH, view } from "./dimensions.ts";
import { evenlySpaced, figureOf } from "./nut-outline.ts";

const MIDDLE = VIEW_WIDTH / 2;
const AXIS = 124;
const FACE_RADIUS = 88;

/** Which ring is made of two halves side by side. */
const SPLIT_RING: Record<string, "inner" | "outer"> = { RB: "outer", RA: "outer", RE: "inner" };

export function ringFace({ language: lang, p }: PartUi, ring: Ring): TemplateResult {
  const radius = (mm: number): number => (FACE_RADIUS * mm) / ring.outerDiameterMm;
  const centre: [number, number] = [MIDDLE, AXIS];
  const disc = (name: string, mm: number): TemplateResult =>
    svg`<circle class=${name} cx=${MIDDLE} cy=${AXIS} r=${radius(mm)} />`;
  const bolts = (["outer", "inner"] as const).flatMap((which) => {
    const [circleMm, count, holeMm] = ["BoltCircleMm", "HoleCount", "HoleMm"].map((key) =>
      figureOf(ring, `${which}${key}`),
    );
    const thread = String(ring[`${which}HoleThread`] ?? "");
    if (!circleMm || !count) return [];
    const text = `${count}× ${thread || label(lang, holeMm, "Ø")}, ${label(lang, circleMm, "Ø")}`;
    const pattern = holes(centre, radius(circleMm), radius(holeMm ?? Number(thread.slice(1))), evenlySpaced(count));
    return [
      {
        text,
        drawn: svg`${pattern}${leader(text, polar(centre, radius(circleMm), 90), which === "outer" ? "left" : "right", 20)}`,
      },
    ];
  });
  const [outer, bore] = [label(lang, ring.outerDiameterMm, "Ø"), label(lang, ring.boreMm, "Ø")];
  return view(
    p.endView,
    [outer, bore, ...bolts.map(({ text }) => text)],
    svg`
    ${disc("steel", ring.outerDiameterMm)}${disc("accent", ring.pitchDiameterMm)}${disc("body", ring.boreMm)}
    ${bolts.map(({ drawn }) => drawn)}${crossHairs(centre, FACE_RADIUS)}
    ${upright(outer, MIDDLE, MIDDLE + FACE_RADIUS + 32, AXIS, FACE_RADIUS)}
    ${across(bore, [MIDDLE - radius(ring.boreMm), AXIS], [MIDDLE + radius(ring.boreMm), AXIS], AXIS + FACE_RADIUS + 28)}`,
  );
}

/** One side of the ring, cut through a roller, with the shoulders that it is to sit against. */
export function ringSection({ language: lang, p }: PartUi, ring: Ring): TemplateResult {
  const { boreMm, outerDiameterMm, pitchDiameterMm, widthMm, shaftShoulderMm, housingShoulderMm } = ring;
  const heightMm = (outerDiameterMm - boreMm) / 2;
  const scale = Math.min(150 / heightMm, 116 / widthMm);
  const y = (diameterMm: number): number => AXIS + 14 + (heightMm / 2 - (diameterMm - boreMm) / 2) * scale;
  const [left, right] = [MIDDLE - (widthMm * scale) / 2, MIDDLE + (widthMm * scale) / 2];
  const [top, pitch, bottom] = [y(outerDiameterMm), y(pitchDiameterMm), y(boreMm)];
  const roller = Math.min((right - left) * 0.34, (pitch - top) * 0.62, (bottom - pitch) * 0.62);
  const half = (name: string, edge: number, side: number): TemplateResult =>
    svg`<path class=${name} d="M${left} ${edge}H${right}V${pitch + side * 3}H${MIDDLE + roller - 3}L${MIDDLE} ${pitch + side * roller}L${MIDDLE - roller + 3} ${pitch + side * 3}H${left}z" />`;
  const shoulder = (mm: number | null | undefined, edge: number, name: string, shift: number): unknown =>
    mm
      ? svg`<path class="guessed" d="M${left} ${y(mm)}h-14V${edge}h14" />${leader(`${name} ${label(lang, mm, "Ø")}`, [left - 14, y(mm)], "left", y(mm) + shift)}`
      : nothing;
  const split = SPLIT_RING[ring.series];
  const [width, outer, pitchText, bore] = [
    label(lang, widthMm),
    label(lang, outerDiameterMm, "Ø"),
    label(lang, pitchDiameterMm, "dp Ø"),
    label(lang, boreMm, "Ø"),
  ];
  return view(
    p.section,
    [width, outer, pitchText, bore],
    svg`
    ${half("steel", top, -1)}${half("accent", bottom, 1)}
    <path class="body" d="M${MIDDLE - roller} ${pitch}l${roller} ${-roller}l${roller} ${roller}l${-roller} ${roller}z" />
    <circle class="fine guessed" cx=${MIDDLE} cy=${pitch} r=${roller * 0.7} />
    ${split ? svg`<path d="M${MIDDLE} ${split === "outer" ? `${top}V${pitch - roller}` : `${bottom}V${pitch + roller}`}" />` : nothing}
    <path class="centre" d="M${left - 6} ${pitch}H${right + 6}" />
    ${shoulder(housingShoulderMm, top, "Dh", -4)}${shoulder(shaftShoulderMm, bottom, "ds", 14)}
    ${across(width, [left, top], [right, top], top - 24)}
    ${leader(outer, [right, top], "right", top)}${leader(pitchText, [right, pitch], "right", pitch)}${leader(bore, [right, bottom], "right", bottom)}`,
  );
}
