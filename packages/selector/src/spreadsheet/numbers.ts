export type DecimalMark = "," | ".";

/** A number as written, apart from the unit or currency beside it. */
export interface Figure {
  /** What it means with each decimal mark; absent where it is no number with that mark. */
  readings: Partial<Record<DecimalMark, number>>;
  unit: string;
}

const LONGEST_CHARS = 60;
const FIGURE = /^([^\d.,+-]*)([+-]?) ?([^\d.,+-]*)([\d.,](?:[\d.,' ]*\d)?)(e[+-]?\d{1,3})?(?:[.,]-?)?(\D*)$/i;
const WITH_POINT = /^(?:\d*|[1-9]\d{0,2}([,' ])\d{3}(?:\1\d{3})*)(?:\.\d+)?$/;

function withPoint(digits: string, exponent: string, sign: number): number | undefined {
  const value = WITH_POINT.test(digits) ? sign * Number(digits.replace(/[,' ]/g, "") + exponent) : Number.NaN;
  return Number.isFinite(value) ? value || 0 : undefined;
}

/** Undefined where the cell holds no number. */
export function figureOf(cell: string): Figure | undefined {
  if (cell.length > LONGEST_CHARS) return undefined;
  const text = cell
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => fullWidth.normalize("NFKC"))
    .replace(/[\u2212\p{Pd}]/gu, "-")
    .replaceAll("’", "'")
    // Accountants' and SAP's ways of writing a negative.
    .replace(/^\((.*)\)$|^(.*\d)-$/, "-$1$2");
  const [, before = "", minus, between = "", digits, exponent = "", after = ""] = FIGURE.exec(text) ?? [];
  if (!digits) return undefined;
  const sign = minus === "-" ? -1 : 1;
  const swapped = digits.replace(/[.,]/g, (mark) => (mark === "." ? "," : "."));
  const readings = { ".": withPoint(digits, exponent, sign), ",": withPoint(swapped, exponent, sign) };
  if (readings["."] === undefined && readings[","] === undefined) return undefined;
  return { readings, unit: `${before}${between}${after}`.trim() };
}

/** The mark that some cells prove and none contradicts: "12,5" or "1.250.000" proves the comma, "1.250" nothing. */
export function decimalMarkOf(cells: string[]): DecimalMark | undefined {
  const proven = new Set<DecimalMark>();
  for (const cell of cells) {
    const readings = figureOf(cell)?.readings;
    if (readings && readings["."] === undefined) proven.add(",");
    if (readings && readings[","] === undefined) proven.add(".");
  }
  return proven.size === 1 ? [...proven][0] : undefined;
}

/** One value, two where the figure is ambiguous, or none where it contradicts the mark. */
export function valuesOf({ readings }: Figure, mark: DecimalMark | undefined): number[] {
  const values = mark ? [readings[mark]] : [readings["."], readings[","]];
  return [...new Set(values)].filter((value) => value !== undefined).sort((a, b) => Math.abs(b) - Math.abs(a));
}
