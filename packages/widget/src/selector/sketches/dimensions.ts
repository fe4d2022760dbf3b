import type { Lang } from "@raceway/core";
import { html, nothing, svg, type TemplateResult } from "lit";
import { exact } from "../numbers/write-number.ts";

export const VIEW_WIDTH = 300;
export const VIEW_HEIGHT = 250;

type Figure = number | null | undefined;
type Drawn = TemplateResult | typeof nothing;

/** Empty for a figure that the catalogue does not give, which is then not dimensioned. */
export function label(lang: Lang, value: Figure, prefix = ""): string {
  return typeof value === "number" ? `${prefix}${exact(value, lang)}` : "";
}

export function box(left: number, right: number, half: number, centre: number): string {
  return `M${left} ${centre - half}H${right}V${centre + half}H${left}z`;
}

/** A horizontal dimension at height `y`, with extension lines from the heights given for its two ends. */
export function across(
  text: string,
  [left, leftFrom]: [number, number],
  [right, rightFrom]: [number, number],
  y: number,
): Drawn {
  if (!text) return nothing;
  const past = y + Math.sign(y - leftFrom) * 4;
  const point = right - left < 22 ? -6 : 6;
  return svg`<g class="dimension"><path d="M${left} ${leftFrom}V${past}M${right} ${rightFrom}V${past}M${left} ${y}H${right}" />
    <path class="head" d="M${left} ${y}l${point} -2v4zM${right} ${y}l${-point} -2v4z" /><text x=${(left + right) / 2} y=${y - 6}>${text}</text></g>`;
}

/** A vertical dimension at `x`, symmetrical about `centre`, with extension lines from `from`. */
export function upright(text: string, from: number, x: number, centre: number, half: number): Drawn {
  if (!text) return nothing;
  const past = x + Math.sign(x - from) * 4;
  const [top, bottom] = [centre - half, centre + half];
  return svg`<g class="dimension"><path d="M${from} ${top}H${past}M${from} ${bottom}H${past}M${x} ${top}V${bottom}" />
    <path class="head" d="M${x} ${top}l-2 6h4zM${x} ${bottom}l-2 -6h4z" /><text transform="translate(${x - 5} ${centre}) rotate(-90)">${text}</text></g>`;
}

/** A note on a shelf at height `y`, with a leader to a point; the shelf runs out to the view's `side`. */
export function leader(text: string, [x, fromY]: [number, number], side: "left" | "right", y: number): Drawn {
  if (!text) return nothing;
  const width = text.length * 7.4;
  const [knee, end] = side === "right" ? [VIEW_WIDTH - 4 - width, VIEW_WIDTH - 4] : [4 + width, 4];
  return svg`<g class="dimension"><path d="M${x} ${fromY}L${knee} ${y}H${end}" /><circle class="head" cx=${x} cy=${fromY} r="1.6" />
    <text x=${(knee + end) / 2} y=${y - 4}>${text}</text></g>`;
}

export function polar([x, y]: [number, number], radius: number, degrees: number): [number, number] {
  const angle = (degrees * Math.PI) / 180;
  return [x + radius * Math.cos(angle), y - radius * Math.sin(angle)];
}

export function holes(
  centre: [number, number],
  circleRadius: number,
  holeRadius: number,
  angles: number[],
): TemplateResult {
  return svg`<circle class="centre" cx=${centre[0]} cy=${centre[1]} r=${circleRadius} />
    ${angles.map((angle) => polar(centre, circleRadius, angle)).map(([x, y]) => svg`<circle class="body" cx=${x} cy=${y} r=${holeRadius} />`)}`;
}

export function crossHairs([x, y]: [number, number], radius: number): TemplateResult {
  return svg`<path class="centre" d="M${x - radius - 6} ${y}H${x + radius + 6}M${x} ${y - radius - 6}V${y + radius + 6}" />`;
}

/** `figures` are read out in place of the picture. */
export function view(title: string, figures: string[], content: TemplateResult): TemplateResult {
  return html`<figure>
    <svg class="drawing sketch" viewBox="0 0 ${VIEW_WIDTH} ${VIEW_HEIGHT}" role="img" aria-label="${title}: ${figures.filter(Boolean).join("; ")}">${content}</svg>
    <figcaption>${title}</figcaption>
  </figure>`;
}
