import type { Nut } from "@raceway/catalog";
import { nothing, svg, type TemplateResult } from "lit";
import type { PartUi } from "../part/part-ui.ts";
import { across, box, crossHairs, holes, label, leader, polar, upright, VIEW_WIDTH, view } from "./dimensions.ts";
import { figureOf, type NutOutline, type Size } from "./nut-outline.ts";

const AXIS = 124;
const MIDDLE = VIEW_WIDTH / 2;

/** Both views share one scale, in view units per mm. */
function scaleOf({ body, length, collar }: NutOutline): number {
  return Math.min(156 / (collar?.diameter.mm ?? body.mm * 1.3), 140 / length.mm);
}

function style(fill: string, ...sizes: Size[]): string {
  return sizes.every(({ printed }) => printed !== undefined) ? fill : `${fill} guessed`;
}

/** Slanting lines from `left` to `right`, a pitch apart. */
function thread(left: number, right: number, half: number, pitch: number, leftHand: boolean): string {
  const step = Math.min(Math.max(pitch, 4), 11);
  const lean = leftHand ? -half : half;
  const starts = Array.from(
    { length: Math.max(0, Math.floor((right - left - 2) / step + 0.5)) },
    (_, turn) => left + 1 + turn * step,
  );
  return starts.map((x) => `M${x} ${AXIS - lean}l${step / 2} ${2 * lean}`).join("");
}

export function nutSide({ language: lang, p }: PartUi, nut: Nut, outline: NutOutline): TemplateResult {
  const { shaft, body, length, collar } = outline;
  const scale = scaleOf(outline);
  const half = ({ mm }: Size): number => (mm * scale) / 2;
  const [left, right] = [MIDDLE - half(length), MIDDLE + half(length)];
  const outerHalf = half(collar?.diameter ?? body);
  const threadMm = figureOf(nut, "mountingThreadLengthMm");
  const threadHalf = (Number(/M(\d+)/.exec(String(nut.mountingThread))?.[1] ?? body.mm * 0.85) * scale) / 2;
  const step = left + (collar?.thickness.mm ?? threadMm ?? 0) * scale;
  const [keyLengthMm, keyWidthMm] = [figureOf(nut, "keywayLengthMm"), figureOf(nut, "keywayWidthMm")];
  const keyLeft = keyLengthMm && left + (figureOf(nut, "keywayOffsetMm") ?? (length.mm - keyLengthMm) / 2) * scale;
  const texts = {
    length: label(lang, length.printed),
    body: label(lang, body.printed, "Ø"),
    shaft: label(lang, shaft.printed, "Ø"),
    collar: collar ? label(lang, collar.diameter.printed, "Ø") : String(nut.mountingThread ?? ""),
    step: label(lang, collar ? collar.thickness.printed : threadMm),
  };
  const leftHalf = collar ? outerHalf : threadMm ? threadHalf : half(body);
  return view(
    p.sideView,
    Object.values(texts),
    svg`
    <path class="steel" d=${box(left - 20, right + 24, half(shaft), AXIS)} />
    <path class="fine" d=${thread(left - 20, right + 24, half(shaft), nut.leadMm * scale, nut.threadHand === "left")} />
    <path class=${style("accent", body, length)} d=${box(step, right, half(body), AXIS)} />
    ${collar ? svg`<path class=${style("accent", collar.diameter, collar.thickness)} d=${box(left, step, outerHalf, AXIS)} />` : nothing}
    ${!collar && threadMm ? svg`<path class="accent" d=${box(left, step, threadHalf, AXIS)} /><path class="fine" d=${thread(left, step, threadHalf, 0, false)} />` : nothing}
    ${nut.nutArrangement === "double" ? svg`<path class="fine" d=${box(MIDDLE + 2, MIDDLE + 6, half(body), AXIS)} />` : nothing}
    ${
      keyLeft && keyWidthMm
        ? svg`<rect class="body" x=${keyLeft} y=${AXIS - (keyWidthMm * scale) / 2} width=${keyLengthMm * scale} height=${keyWidthMm * scale} rx=${(keyWidthMm * scale) / 2} />
      ${across(label(lang, keyLengthMm), [keyLeft, AXIS], [keyLeft + keyLengthMm * scale, AXIS], AXIS - outerHalf - 18)}`
        : nothing
    }
    <path class="centre" d="M${left - 26} ${AXIS}H${right + 28}" />
    ${across(texts.length, [left, AXIS + leftHalf], [right, AXIS + half(body)], AXIS + outerHalf + 30)}
    ${across(texts.step, [left, AXIS - leftHalf], [step, AXIS - outerHalf], AXIS - outerHalf - 18)}
    ${upright(texts.collar, left, left - 38, AXIS, leftHalf)}
    ${upright(texts.shaft, right + 24, right + 46, AXIS, half(shaft))}
    ${upright(texts.body, right, right + 72, AXIS, half(body))}`,
  );
}

/** A circle with upright flats, `flat` from its centre. */
function flange(radius: number, flat: number): string {
  const rise = Math.sqrt(radius ** 2 - flat ** 2);
  const arc = `A${radius} ${radius} 0 0 1`;
  return `M${MIDDLE - flat} ${AXIS - rise}${arc} ${MIDDLE + flat} ${AXIS - rise}V${AXIS + rise}${arc} ${MIDDLE - flat} ${AXIS + rise}z`;
}

export function nutEnd({ language: lang, p }: PartUi, nut: Nut, outline: NutOutline): TemplateResult {
  const { shaft, body, collar } = outline;
  const scale = scaleOf(outline);
  const half = (mm: number): number => (mm * scale) / 2;
  const centre: [number, number] = [MIDDLE, AXIS];
  const radius = half((collar?.diameter ?? body).mm);
  const flatsMm =
    collar?.diameter.printed && nut.flangeWidthMm && nut.flangeWidthMm < collar.diameter.mm
      ? nut.flangeWidthMm
      : undefined;
  const [keyWidthMm, keyDepthMm] = [figureOf(nut, "keywayWidthMm"), figureOf(nut, "keywayDepthMm")];
  const { circleMm, holeMm, angles = [] } = collar ?? {};
  const texts = {
    flats: label(lang, flatsMm),
    circle: label(lang, circleMm, "Ø"),
    hole: circleMm ? label(lang, holeMm, angles.length > 0 ? `${angles.length}× Ø` : "Ø") : "",
    keyway: keyWidthMm && keyDepthMm ? `${label(lang, keyWidthMm)} × ${label(lang, keyDepthMm)}` : "",
    body: label(lang, body.printed, "Ø"),
  };
  const drawn = holeMm ? (angles.length > 0 ? angles : [90]) : [];
  const disc = (name: string, mm: number): TemplateResult =>
    svg`<circle class=${name} cx=${MIDDLE} cy=${AXIS} r=${half(mm)} />`;
  return view(
    p.endView,
    Object.values(texts),
    svg`
    ${collar ? (flatsMm ? svg`<path class="accent" d=${flange(radius, half(flatsMm))} />` : disc(style("accent", collar.diameter), collar.diameter.mm)) : nothing}
    ${disc(style("accent", body), body.mm)}${disc("steel", shaft.mm)}
    ${circleMm ? holes(centre, half(circleMm), half(holeMm ?? 0), drawn) : nothing}
    ${keyWidthMm && keyDepthMm ? svg`<rect class="body" x=${MIDDLE - half(keyWidthMm)} y=${AXIS - radius} width=${keyWidthMm * scale} height=${keyDepthMm * scale} />` : nothing}
    ${crossHairs(centre, radius)}
    ${across(texts.flats, [MIDDLE - half(flatsMm ?? 0), AXIS], [MIDDLE + half(flatsMm ?? 0), AXIS], AXIS + radius + 30)}
    ${leader(texts.hole, polar(centre, half(circleMm ?? 0), drawn[0] ?? 0), "right", 34)}
    ${leader(texts.circle, polar(centre, half(circleMm ?? 0), 118), "left", 34)}
    ${leader(texts.keyway, [MIDDLE, AXIS - radius + half(keyDepthMm ?? 0)], "right", 34)}
    ${leader(texts.body, polar(centre, half(body.mm), -20), "right", AXIS + 52)}`,
  );
}
