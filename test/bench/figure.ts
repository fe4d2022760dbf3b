export interface Figure {
  name: string;
  value: number;
  unit: string;
  /** Neither bound: the figure is only reported. */
  atMost?: number;
  atLeast?: number;
}

/** A figure that could not be measured is NaN, which meets no target. */
export function isMissed({ value, atMost, atLeast }: Figure): boolean {
  return (atMost !== undefined && !(value <= atMost)) || (atLeast !== undefined && !(value >= atLeast));
}

export function lineOf(figure: Figure): string {
  const { name, value, unit, atMost, atLeast } = figure;
  const shown = Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(Math.abs(value) >= 100 ? 4 : 3));
  const target = atMost !== undefined ? `<= ${atMost}` : atLeast !== undefined ? `>= ${atLeast}` : "";
  const verdict = target && (isMissed(figure) ? "MISSED" : "met");
  return `  ${name.padEnd(60)}${String(shown).padStart(8)} ${unit.padEnd(6)}${target.padEnd(9)}${verdict}`.trimEnd();
}
