import iconv from "iconv-lite";
import { refusal } from "../refusal.ts";

const BYTE_ORDER_MARKS: [start: string, encoding: string][] = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
  ["efbbbf", "utf-8"],
];

/** What Spanish, English and Italian technical text holds beyond ASCII. */
const EXPECTED = /[áéíóúüñàèìòùÁÉÍÓÚÜÑÀÈÌÒÙäöçß¿¡ºª°µ±×·²³½¼¾øØ€£§®©™•…–—‘’“”«»\u00a0]/;
/** Another code page's accents, read as Windows-1252, land as signs and capitals inside words. */
const OUT_OF_PLACE = /[a-z][^\p{ASCII}\p{Ll}’´·–—\u00a0\u00ad][a-z]|[ÃÂ][^\p{ASCII}]/u;
const MAX_UNEXPECTED_SHARE = 0.2;

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  if (marked) return marked;
  const sample = bytes.subarray(0, 4000);
  const zeros = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length / sample.length;
  if (zeros(1) > 0.3 && zeros(0) < 0.05) return "utf-16le";
  return zeros(0) > 0.3 && zeros(1) < 0.05 ? "utf-16be" : undefined;
}

function isBinary(text: string): boolean {
  const sample = text.replace(/\0+$/, "").slice(0, 4000);
  return sample.includes("\0") || (sample.match(/(?!\s)\p{Cc}/gu)?.length ?? 0) > 2 + sample.length / 50;
}

/** The first line that does not read as Western text, counted from 1; 0 when all do. */
function doubtfulLine(text: string): number {
  const lines = text.split(/\r\n?|\n/);
  const special = text.match(/\P{ASCII}/gu) ?? [];
  const isForeign = special.filter((each) => !EXPECTED.test(each)).length > MAX_UNEXPECTED_SHARE * special.length;
  const hasUnexpected = (line: string): boolean =>
    (line.match(/\P{ASCII}/gu) ?? []).some((each) => !EXPECTED.test(each));
  return lines.findIndex((line) => OUT_OF_PLACE.test(line) || (isForeign && hasUnexpected(line))) + 1;
}

/** UTF-8, UTF-16, UTF-32 and Windows-1252 are recognised. Any other code page must be named, never guessed. */
export function decode(bytes: Buffer, path: string, named?: string): string {
  if (named !== undefined && !iconv.encodingExists(named)) {
    throw refusal("encoding", `"${named}" is not known; try windows-1252, cp850 or macintosh`);
  }
  const marked = markedEncoding(bytes);
  const asUnicode = iconv.decode(bytes, marked ?? "utf-8");
  const isLegacy = marked === undefined && asUnicode.includes("\uFFFD") && !Buffer.from(asUnicode).equals(bytes);
  const text = isLegacy ? iconv.decode(bytes, named ?? "windows-1252") : asUnicode;
  if (isBinary(text) || /^(?:\{\\rtf|PK\p{Cc})/u.test(text))
    throw refusal(path, "holds binary data or markup, so it is neither a PDF nor plain text: save it as one of them");
  const line = isLegacy && named === undefined ? doubtfulLine(text) : 0;
  if (line > 0) {
    throw refusal(
      path,
      `line ${line} is neither UTF-8 nor Windows-1252: save it as UTF-8, or give --encoding (cp850, macintosh, …)`,
    );
  }
  if (marked && text.includes("\uFFFD"))
    throw refusal(path, `is marked as ${marked} but is damaged: save it again as UTF-8`);
  return text;
}
