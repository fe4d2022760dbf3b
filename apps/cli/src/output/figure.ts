function digitsOf(value: number): string {
  if (Math.abs(value) >= 1e7) return value.toExponential(2);
  return String(Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4)));
}

/** Rounded for reading, with a decimal point and no thousands mark, as the flags take it. */
export function figure(value: number | null, unit = ""): string {
  return value === null ? "–" : `${digitsOf(value)} ${unit}`.trim();
}
