import type { Lang } from "@raceway/core";

/** A value's name ends in its unit. Lengths keep tenths of a micrometre, which fits need. */
function decimalsFor(size: number, name: string): number {
  if (size >= 100 && /(N|Rpm|^dn)$/.test(name)) return 0;
  return size < 1 || name.endsWith("Mm") ? 4 : 2;
}

/** Thousands take a no-break space, since "1.250" reads two ways. */
export function formatNumber(value: number, name: string, lang: Lang): string {
  const scale = 10 ** decimalsFor(Math.abs(value), name);
  const rounded = Math.round(value * scale) / scale;
  const [digits = "", decimals] = String(Math.abs(rounded)).split(".");
  const grouped = digits.length > 4 ? digits.replace(/\B(?=(\d{3})+$)/g, "\u00a0") : digits;
  return `${rounded < 0 ? "−" : ""}${grouped}${decimals ? `${lang === "en" ? "." : ","}${decimals}` : ""}`;
}
