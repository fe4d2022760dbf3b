import { isRing, not } from "../solving/conditions.ts";
import { type Condition, has } from "../solving/route.ts";

/** A result that people ask for. */
export interface Goal {
  /** In the shorthand of `phrase`. Goals that share it are told apart by their conditions; the first that holds wins. */
  words: string;
  /** The first is the answer; the others are added where the facts allow. */
  slots: string[];
  when?: Condition;
  /** Words that turn up in any question, so they count only when no other result is asked for. */
  isVague?: boolean;
  /** A stated value to hold the result against. */
  against?: string;
  /** The result is a demand, which the stated value must cover, rather than a capacity. */
  isDemand?: boolean;
  /** A part's name is input enough. */
  fromPartAlone?: boolean;
}

export const isScrew = not(isRing);
export const MAX =
  "(?:max~|massim~|permissible|allow~|admissible|admisibles?|ammissibil~|ammess~|permitid~|consentit~|limite?|top|highest|safe|tope)";
export const NEEDED = "(?:required|needed|necessary|minimum|necesari~|minim[oa]|requerid~|necessari~|richiest~)";
export const WHAT = "(?:what|which|how much|que|cual|cuant[ao]s?|che|quale?|quant[aoie])";
export const LOAD =
  "(?:load|force|thrust|weight|carga|fuerza|empuje|peso|carico|forza|spinta|kilos|kg|chili|newtons?|kn)";
export const RPM = "(?:rpm|revs|revoluciones|vueltas|giri)";
export const SPEED = `(?:speed|velocidad|velocita|${RPM})`;
export const BEARS =
  "(?:take|hold|stand|withstand|carry|handle|bear|aguant~|soporta[nr]?|resist~|admite|regg~|sopport~|tiene|tollera)";
export const hasReliability = has("reliabilityPercent");
export const hasSpan = has("unsupportedLengthMm", "lengthMm");
export const hasSafety = has("safetyFactor", "anyFactor");
