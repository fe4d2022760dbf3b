/** Lower case, without accents, with single spaces and plain quotes and hyphens. Digits and units are kept. */
export function normalise(text: string): string {
  return text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[’‘`´]/g, "'")
    .replace(/[‐‑‒–—−]/g, "-")
    .replace(/\s+/g, " ")
    .trim();
}

/** The runs of letters and digits in a normalised text; a decimal number stays whole. */
export function wordsOf(normalised: string): string[] {
  return normalised.replace(/n't\b|'(?:s|m|re|ve|ll|d)\b/g, "").match(/\d+(?:[.,]\d+)+|[a-z0-9]+/g) ?? [];
}
