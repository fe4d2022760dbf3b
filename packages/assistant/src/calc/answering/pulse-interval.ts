import { notes } from "@raceway/catalog/notes";
import { compose } from "../../answer/compose.ts";
import { formatQuantity } from "../../answer/numbers.ts";
import type { Draft } from "../../answer/schemas.ts";
import type { Question } from "../../language/question.ts";
import { say } from "./wording.ts";

const PULSE =
  /\b(?:puls[eo]s?|impuls[oi]s?|shots?|squirts?|colp[oi]|golpes?|disparos?|pompat[ae]|embolad|distribu[it]|dosat|dosific|metering)/;
const VOLUME = /(?<![\d.,])(\d+(?:[.,]\d+)?) ?(?:cm ?\^?[3³]|cc|ml)(?![a-z\d])/g;
const TRAVEL = /(?<![\d.,])([1-9]\d*(?:[.,]\d{1,2})?) ?(?:km|kilomet|chilomet)/g;

const valuesOf = (pattern: RegExp, text: string): number[] =>
  [...text.matchAll(pattern)].map(([, digits = ""]) => Number(digits.replace(",", ".")));

/** Travel between a central system's pulses, from two volumes and a distance. A pulse is the smaller volume. */
export function pulseInterval({ normalised, lang, maker }: Question, makers: string[] | undefined): Draft | undefined {
  if (!PULSE.test(normalised) || (maker ?? "hiwin") !== "hiwin" || makers?.includes("hiwin") === false)
    return undefined;
  const [pulseCm3, amountCm3, ...otherVolumes] = valuesOf(VOLUME, normalised).sort((a, b) => a - b);
  const [intervalKm, ...otherTravels] = valuesOf(TRAVEL, normalised);
  if (!pulseCm3 || !amountCm3 || !intervalKm || otherVolumes.length + otherTravels.length > 0) return undefined;
  const text = say("pulseInterval", lang, {
    result: formatQuantity((pulseCm3 / amountCm3) * intervalKm, "km", lang, 4),
    pulse: formatQuantity(pulseCm3, "cm³", lang),
    amount: formatQuantity(amountCm3, "cm³", lang),
    interval: formatQuantity(intervalKm, "km", lang),
  });
  const citations = notes().find(({ id }) => id.endsWith("/hiwin-pulse-interval"))?.citations ?? [];
  return { status: "answered", ...compose([{ text, citations }]) };
}
