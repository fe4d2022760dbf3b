export type Reading =
  | { kind: "number"; value: number }
  | { kind: "empty" }
  | { kind: "not-a-number" }
  /** "1.250" is 1250 to some and 1.25 to others, in any of our languages; only its author knows. */
  | { kind: "ambiguous"; readings: [grouped: number, decimal: number] };

const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const PLAIN = /^(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^([1-9]\d{0,2}([., ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;

/** Reads a typed number with either decimal mark, and with thousands set off by spaces or the other mark. */
export function readNumber(typed: string): Reading {
  const text = typed.trim().replace(/\s+/g, " ");
  if (text === "") return { kind: "empty" };
  const sign = /^[-−]/.test(text) ? -1 : 1;
  const digits = text.replace(/^[-−+] ?/, "");
  const asDecimal = Number(digits.replace(",", "."));
  if (AMBIGUOUS.test(digits)) {
    return { kind: "ambiguous", readings: [sign * Number(digits.replace(/\D/, "")), sign * asDecimal] };
  }
  const [, whole, , decimals = ""] = GROUPED.exec(digits) ?? [];
  const size = PLAIN.test(digits) ? asDecimal : whole ? Number(`${whole.replace(/\D/g, "")}.${decimals}`) : Number.NaN;
  return Number.isFinite(size) ? { kind: "number", value: sign * size || 0 } : { kind: "not-a-number" };
}
