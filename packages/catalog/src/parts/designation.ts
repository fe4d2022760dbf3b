function tidy(designation: string): string {
  return designation.normalize("NFKC").toUpperCase().replaceAll(",", ".");
}

const squeeze = (text: string): string => text.replace(/[\s_()\p{Pd}\u2212]+/gu, "");
const dropLeadingZeros = (text: string): string => text.replace(/(?<![\d.])0+(?=\d)/g, "");

/** The same for every spelling of a designation: case, spaces, hyphens, decimal mark and leading zeros. */
export function designationKey(designation: string): string {
  return squeeze(dropLeadingZeros(tidy(designation)));
}

/** With no separator, R25-5K4 may be typed R255K4 or R2505K4, so a part answers to both. */
export function spellingKeys(designation: string): string[] {
  const padded = dropLeadingZeros(tidy(designation)).replace(/(?<=\d[\s-])(?=\d(?!\d))/, "0");
  return [...new Set([designationKey(designation), squeeze(tidy(designation)), squeeze(padded)])];
}

export function partId(...names: string[]): string {
  return names
    .join(" ")
    .toLowerCase()
    .replaceAll(",", ".")
    .replace(/[^a-z0-9.]+/g, "-")
    .replace(/-$/, "");
}
