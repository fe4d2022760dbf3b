import type { Lang } from "@raceway/core";
import { html, svg, type TemplateResult } from "lit";
import { exact, rounded } from "../numbers/write-number.ts";

export interface Axis {
  ticks: number[];
  /** From 0 at the axis's start to 1 at its end. */
  share(value: number): number;
}

export interface Plot {
  x(value: number): number;
  y(value: number): number;
  floor: number;
}

const [WIDTH, LEFT, RIGHT, TOP] = [320, 50, 298, 22];

/** About four round steps that span the values. */
export function linearAxis(least: number, most: number): Axis {
  const rough = (most - least || 1) / 4;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 2.5, 5].find((multiple) => multiple * power >= rough) ?? 10);
  const first = Math.floor(least / step);
  const count = Math.max(1, Math.ceil(most / step) - first);
  return {
    ticks: Array.from({ length: count + 1 }, (_, index) => (first + index) * step),
    share: (value) => (value / step - first) / count,
  };
}

/** Whole decades that span the values; anything lower sits on the floor. */
export function logAxis(least: number, most: number): Axis {
  const last = Math.ceil(Math.log10(most));
  const count = Math.min(6, Math.max(1, last - Math.floor(Math.log10(least))));
  return {
    ticks: Array.from({ length: count + 1 }, (_, index) => 10 ** (last - count + index)),
    share: (value) => Math.max(0, (Math.log10(value) - last + count) / count),
  };
}

interface Frame {
  lang: Lang;
  /** Read out in place of the picture. */
  summary: string;
  height: number;
  across: Axis;
  up: Axis;
  acrossTitle?: string;
  upTitle: string;
}

export function plot(
  { lang, summary, height, across, up, acrossTitle, upTitle }: Frame,
  draw: (plot: Plot) => TemplateResult,
): TemplateResult {
  const floor = height - (acrossTitle ? 34 : 8);
  const x = (value: number): number => LEFT + across.share(value) * (RIGHT - LEFT);
  const y = (value: number): number => floor - up.share(value) * (floor - TOP);
  const tick = (value: number): string =>
    Math.abs(value) >= 1e6 ? `${rounded(value / 1e6, lang)} M` : exact(value, lang);
  return html`<svg class="chart" viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label=${summary}>
    <text class="title start" x="0" y="10">${upTitle}</text>
    ${up.ticks.map((value) => svg`<path class=${value === 0 ? "axis" : "grid"} d="M${LEFT} ${y(value)}H${RIGHT}" /><text class="end" x=${LEFT - 5} y=${y(value) + 3.5}>${tick(value)}</text>`)}
    ${across.ticks.map((value) => svg`<path class="grid" d="M${x(value)} ${TOP}V${floor}" /><text x=${x(value)} y=${floor + 14}>${acrossTitle && tick(value)}</text>`)}
    <text class="title end" x=${RIGHT} y=${height - 4}>${acrossTitle}</text>
    ${draw({ x, y, floor })}
  </svg>`;
}
