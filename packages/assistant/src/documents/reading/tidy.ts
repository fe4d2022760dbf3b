import { stripVTControlCharacters } from "node:util";

/** One form of line end, space and accent, with no control characters: the text is later printed to terminals. */
export function tidy(text: string): string {
  return stripVTControlCharacters(text)
    .normalize("NFC")
    .replace(/[ﬀ-ﬆ]/g, (ligature) => ligature.normalize("NFKC"))
    .replace(/\r+\n|[\r\v\u0085\u2028\u2029]/g, "\n")
    .replace(/(?!\u200d)\p{Cf}|(?![\n\t])\p{Cc}/gu, "")
    .replace(/[^\S\n]+/g, " ")
    .replace(/ ?\n ?/g, "\n")
    .replace(/\n{3,}/g, "\n\n")
    .trim();
}
