import { html, svg, type TemplateResult } from "lit";
import type { PresetId } from "../state/presets.ts";

/** A class of the `.drawing` style and its path, back to front, on a 96 × 68 grid. */
type Layers = [style: "steel" | "body" | "accent" | "fine" | "arrow" | "line", path: string][];

function across(from: number, to: number, y: number): Layers {
  const turns = "m2 5 2-5".repeat(Math.floor((to - from) / 4));
  return [
    ["accent", `M${from} ${y}H${to}v5H${from}z`],
    ["fine", `M${from - 1} ${y}${turns}`],
  ];
}

function upright(x: number, from: number, to: number): Layers {
  const turns = "m-5 6 5-2".repeat(Math.floor((to - from) / 4));
  return [
    ["accent", `M${x} ${from}h5V${to}h-5z`],
    ["fine", `M${x + 5} ${from - 3}${turns}`],
  ];
}

function circle(x: number, y: number, radius: number): string {
  return `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
}

/** A disc lying flat, seen from a little above. */
function disc(x: number, y: number, radius: number, height: number): string {
  const arc = `a${radius} ${radius * 0.3} 0 0 0`;
  return `M${x - radius} ${y}v${height}${arc} ${2 * radius} 0v${-height}${arc} ${-2 * radius} 0${arc} ${2 * radius} 0`;
}

const MACHINES: Record<PresetId, Layers> = {
  router: [
    ["steel", "M5 58h86v6H5zM9 16h8v42H9zM79 16h8v42h-8z"],
    ["body", "M28 53h40v5H28zM1 18h8v11H1z"],
    ...across(17, 79, 21),
    ["body", "M38 15h20v18H38z"],
    ["steel", "M43 25h10v17H43zm2 17h6l-1.5 4h-3z"],
    ["line", "M48 46v6"],
    ["arrow", "M32 7h32m-4-3 4 3-4 3M36 4l-4 3 4 3"],
  ],
  lift: [
    ["steel", "M14 59h66v5H14zM18 10h7v49h-7zM18 10h24v5H18z"],
    ["body", "M29 2h11v8H29z"],
    ...upright(32, 15, 59),
    ["steel", "M27 35h15v4h32v5H42v3H27z"],
    ["body", "M48 20h22v19H48zm8 0v6h6v-6"],
    ["arrow", "M85 16v30m-3-4 3 4 3-4M82 20l3-4 3 4"],
  ],
  press: [
    ["steel", "M18 58h56v6H18zM23 16h5v42h-5zM64 16h5v42h-5zM18 10h56v8H18z"],
    ["body", "M39 2h14v8H39zM36 52h7l3 3 3-3h7v6H36z"],
    ...upright(43.5, 18, 38),
    ["body", "M20 35h52v6H20zm21 6h10v3l-5 5-5-5z"],
    ["arrow", "M84 22v26m-3-4 3 4 3-4"],
  ],
  machining: [
    ["steel", "M5 59h86v5H5zM9 47h7v12H9zM80 47h7v12h-7zM37 3h22v14H37z"],
    ["body", "M42 17h12l-2 7h-8zM1 48h8v9H1z"],
    ["steel", "M46 24h4v8h-4z"],
    ...across(16, 80, 50),
    ["body", "M22 40h52v6H22zm19 6h14v11H41zM33 29h11v4h19v7H33z"],
    ["arrow", "M68 31h22m-4-3 4 3-4 3M72 28l-4 3 4 3"],
  ],
  "rotary-table": [
    ["steel", disc(48, 46, 27, 10)],
    ["accent", disc(48, 39, 23, 7)],
    ["body", disc(48, 28, 37, 5)],
    ["steel", "M52 14h14v15H52zm0 0 5-4h14l-5 4m5-4v15l-5 4V14"],
    ["arrow", "M14 14q10-7 28-7m-4-3 4 3-4 3"],
  ],
  "robot-joint": [
    ["steel", "M14 59h38v5H14zM22 59l3-16h16l3 16z"],
    ["body", "m26 37 22-27 9 7-18 29zM52 9l28 10-2 7-28-8z"],
    ["steel", `${circle(53, 14, 6.5)}m32 7 5-2 6 4m-11 1 3 5 7 1-7-1-3-5`],
    ["accent", circle(33, 42, 11)],
    ["body", circle(33, 42, 5.5)],
    ["arrow", "M14 44a19 19 0 0 1 14-20m-5-2 5 2-3 4"],
  ],
  "tilting-table": [
    ["steel", "M8 59h50v5H8zM14 59V16h20v43z"],
    ["accent", "M34 19h7v30h-7z"],
    ["body", "M41 9h7v50h-7z"],
    ["steel", "M48 24h18v4h14v12H66v4H48z"],
    ["fine", "M6 34h8m3 0h2m3 0h22m3 0h2m3 0h22m3 0h2m3 0h8"],
    ["arrow", "M74 6v17m-3-4 3 4 3-4"],
  ],
  turret: [
    ["steel", disc(32, 54, 21, 5)],
    ["accent", disc(32, 48, 16, 6)],
    ["body", "M27 48V8h10v40q-5 2-10 0zM37 10h48v6H37z"],
    ["line", "m37 30 18-14M77 16v14"],
    ["steel", "M69 30h16v13H69z"],
    ["arrow", "M56 47q8 5 2 11m5-1-5 1v-5"],
  ],
};

export function machineDrawing(preset: PresetId): TemplateResult {
  return html`<svg class="drawing" viewBox="0 0 96 68" aria-hidden="true">${MACHINES[preset].map(([style, path]) => svg`<path class=${style} d=${path} />`)}</svg>`;
}
