import type { Mounting } from "@raceway/core";
import { html, svg, type TemplateResult } from "lit";

const THREAD = Array.from({ length: 15 }, (_, turn) => `M${25 + turn * 5} 22l3-8`).join("");

function ground(x: number): string {
  return `M${x - 12} 35h24m-20 0-3 4m9-4-3 4m9-4-3 4m9-4-3 4`;
}

/** A fixed end is a block with two bearings; a supported end rests on a point; a free end has nothing. */
function end(kind: string | undefined, x: number): TemplateResult | undefined {
  if (kind === "fixed") {
    return svg`<path class="accent" d="M${x - 9} 6h18v29h-18z" /><path class="steel" d="M${x - 9} 15.5h18v5h-18z" />
      <path class="ball" d="M${x - 4} 11h0m8 0h0m0 14h0m-8 0h0" /><path d=${ground(x)} />`;
  }
  return kind === "supported" ? svg`<path class="accent" d="m${x} 21 8 14h-16z" /><path d=${ground(x)} />` : undefined;
}

export function mountingDrawing(mounting: Mounting): TemplateResult {
  const [left, right] = mounting.split("-");
  return html`<svg class="drawing" viewBox="0 2 124 40" aria-hidden="true">
    <path class="steel" d="M2 15.5h${right === "free" ? 22 : 118}v5H2zM23 14h78v8H23z" /><path class="fine" d=${THREAD} />
    <path class="body" d="M54 10h13V7h4v22h-4v-3H54z" />${end(left, 13)}${end(right, 111)}
  </svg>`;
}
