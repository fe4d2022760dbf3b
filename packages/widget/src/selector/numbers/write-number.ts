import type { Lang } from "@raceway/core";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** Every digit, with the local decimal mark and no grouping: the form that a field holds. */
export function editable(value: number, lang: Lang): string {
  return String(Number(value.toPrecision(12))).replace(".", lang === "en" ? "." : ",");
}

/** Every digit. Thousands take a no-break space, which cannot be mistaken for a decimal mark. */
export function exact(value: number, lang: Lang): string {
  return editable(value, lang)
    .replace(/\d{5,}/, (run, at: number) => (at > Number(value < 0) ? run : run.replace(/\B(?=(\d{3})+$)/g, "\u00a0")))
    .replace(/^-/, "−");
}

/** A computed figure: three digits, more to reach the units, and a power of ten when very large or small. */
export function rounded(value: number, lang: Lang): string {
  const size = Math.abs(value);
  if (size >= 1e7 || (size > 0 && size < 1e-3)) {
    const [mantissa, exponent] = value.toExponential(2).split("e");
    const power = String(Number(exponent)).replace(/./g, (digit) => SUPERSCRIPTS[Number(digit)] ?? "⁻");
    return `${exact(Number(mantissa), lang)}\u00a0×\u00a010${power}`;
  }
  return exact(size >= 100 ? Math.round(value) : Number(value.toPrecision(3)), lang);
}

export function withUnit(figure: string, unit: string | undefined): string {
  return unit ? `${figure}${unit === "°" ? "" : "\u00a0"}${unit}` : figure;
}

/** "+32 %", "−8 %", or "× 12" once there is ten times what is needed. Rounded down, so never flattering. */
export function marginText(margin: number, lang: Lang): string {
  if (margin >= 999) return ">\u00a0×\u00a01000";
  if (margin >= 9) return `×\u00a0${Math.floor(margin + 1)}`;
  return `${margin < 0 ? "" : "+"}${exact(Math.floor(Number((margin * 100).toPrecision(10))), lang)}\u00a0%`;
}
