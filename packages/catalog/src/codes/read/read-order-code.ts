import { InputError, LANGS, type Lang } from "@raceway/core";
import type { PartScope } from "../../parts/part-index.ts";
import { issue } from "../build/order-code.ts";
import { allParts, type CodeReading, type Reader, refusal, unknownPart } from "./reading.ts";
import { readReference } from "./reference.ts";
import { readRing } from "./ring.ts";
import { parseRing } from "./ring-syntax.ts";
import { readScrew } from "./screw.ts";
import { parseScrew } from "./screw-syntax.ts";
import { tidy } from "./tidy.ts";

export interface ReadOptions extends PartScope {
  lang?: Lang | undefined;
}

const MAX_CODE_CHARS = 200;

/**
 * The meaning of a pasted order code or designation. Throws `InputError` for one that cannot be read
 * or is not made, and `UnknownPartError` for a part that no table has.
 */
export function readOrderCode(text: string, { lang = "en", source, makers }: ReadOptions = {}): CodeReading {
  if (!LANGS.includes(lang)) throw new InputError([{ path: "lang", message: `must be one of ${LANGS.join(", ")}` }]);
  const reader: Reader = { lang, source, makers };
  if (typeof text !== "string") throw refusal(reader, issue("unreadable", "code"));
  if (text.length > MAX_CODE_CHARS) throw refusal(reader, issue("text-too-long", "code", { limit: MAX_CODE_CHARS }));
  const tidied = tidy(text).replace(/^(?:HIWIN|NEFF|THK) /, "");
  const ring = parseRing(reader, tidied);
  if (ring) return readRing(reader, ring);
  const screw = parseScrew(tidied);
  if (screw) return readScrew(reader, screw);
  const reference = readReference(reader, tidied);
  if (reference) return reference;
  const looksLikePart =
    /^(?:KG[FMS]|SF ?\d|22[ .]\d)/.test(tidied) || (/\d/.test(tidied) && allParts().near(tidied, reader).length > 0);
  throw looksLikePart ? unknownPart(reader, text.trim()) : refusal(reader, issue("unreadable", "code"));
}
