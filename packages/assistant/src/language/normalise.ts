/** Lower case, without accents, with single spaces and plain quotes and hyphens. Digits and units are kept. */
export function normalise(text: string): string {
  const plain = text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[’‘`´]/g, "'")
    .replace(/[‐‑‒–—−]/g, "-")
    .replace(/\s+/g, " ")
    .trim();
  // V8 compiles each pattern a second time for two-byte strings. This copy takes one byte a character where it can.
  return JSON.parse(JSON.stringify(plain));
}

/** The runs of letters and digits in a normalised text; a decimal number stays whole. */
export function wordsOf(normalised: string): string[] {
  return normalised.replace(/n't\b|'(?:s|m|re|ve|ll|d)\b/g, "").match(/\d+(?:[.,]\d+)+|[a-z0-9]+/g) ?? [];
}
