import type { Lang } from "@raceway/core";

/** Thousands take a no-break space, since "1.250" reads two ways. A value's name ends in its unit. */
export function formatNumber(value: number, name: string, lang: Lang): string {
  const whole = Math.abs(value) >= 100 && /(N|Rpm|^dn)$/.test(name);
  const rounded = Number(value.toFixed(whole ? 0 : name.endsWith("Mm") ? 4 : 3));
  const [digits = "", decimals] = String(Math.abs(rounded)).split(".");
  const grouped = digits.length > 4 ? digits.replace(/\B(?=(\d{3})+$)/g, "\u00a0") : digits;
  return `${rounded < 0 ? "−" : ""}${grouped}${decimals ? `${lang === "en" ? "." : ","}${decimals}` : ""}`;
}
