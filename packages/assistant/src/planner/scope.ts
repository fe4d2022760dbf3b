import { notes } from "@raceway/catalog/notes";
import { type DeclineReason, decline } from "../answer/decline.ts";
import { askingText } from "../language/clauses.ts";
import { wordsOf } from "../language/normalise.ts";
import { productIn } from "../language/product.ts";
import type { Question } from "../language/question.ts";
import type { ToolContext } from "../tools/tool.ts";
import { beyondPart } from "./beyond-part.ts";
import { isOmitted } from "./omissions.ts";
import {
  ACCESSORY,
  COMMERCIAL,
  COMPARISON,
  COVERED_PARTS,
  COVERED_PRODUCT,
  GEARED,
  LIKENED_TO,
  MOTOR,
  OTHER_BRAND,
  OTHER_PART_NUMBER,
  OTHER_PRODUCT,
  OTHER_SCREW,
  SHAFT_PARTS,
  SLEWING_RING,
  STOCK_PROGRAMME,
  WHEREABOUTS,
} from "./scope-words.ts";
import type { Claim, Skill } from "./skill.ts";
import { namesUnknownProduct } from "./unknown-name.ts";

/** Above every skill: another brand's "32x10 nut" must not get one of our figures. */
const OUT_OF_SCOPE = 0.95;
/** Below a formula that has all its inputs: the motor then only supplies a speed or a torque. */
const ABOUT_A_MOTOR = 0.92;
/** Above every note, but a table or formula that is sure of the answer still gives it. */
const OMITTED = 0.87;
/** As in "how tight should the toothed belt be". */
const MAX_WORDS_BEFORE_HEAD = 6;

function isOtherBrand({ normalised, family, maker }: Question, { makers }: ToolContext): boolean {
  if (maker && makers && !makers.includes(maker)) return true;
  // THK makes ball screws and HIWIN makes crossed rollers, but not in these catalogues.
  if (maker && family && !notes().some((note) => note.family === family && note.makers.includes(maker))) return true;
  if (!OTHER_BRAND.test(normalised)) return false;
  return productIn(normalised).maker === undefined || COMPARISON.test(normalised);
}

/** Guides and motors come up in every axis, so they are the subject only when no part of ours is named beside them. */
function isOtherProduct({ normalised, maker }: Question, asked: string): boolean {
  if (OTHER_PART_NUMBER.test(asked)) return true;
  if (OTHER_SCREW.test(normalised)) return !COVERED_PRODUCT.test(normalised) && !LIKENED_TO.test(normalised);
  if (maker === "thk" && SLEWING_RING.test(normalised) && !GEARED.test(normalised)) return false;
  if (!OTHER_PRODUCT.test(normalised) && !OTHER_PART_NUMBER.test(normalised)) return false;
  const rest = normalised.replace(new RegExp(OTHER_PRODUCT, "g"), " ").replace(/\b(?:hiwin|thk|neff)\b/g, " ");
  return !COVERED_PRODUCT.test(rest) && !COVERED_PARTS.test(rest) && productIn(rest).maker === undefined;
}

/** An accessory is the head noun when it opens the question and ours are named only as its whereabouts. */
function isAboutAccessory({ normalised }: Question): boolean {
  const found = ACCESSORY.exec(normalised);
  if (!found) return false;
  const before = normalised.slice(0, found.index);
  if (wordsOf(before).length > MAX_WORDS_BEFORE_HEAD || /[,.;:]/.test(before)) return false;
  const rest = normalised.replace(WHEREABOUTS, " ").replace(/\b(?:hiwin|thk|neff)\b/g, " ");
  return ![COVERED_PRODUCT, COVERED_PARTS, SHAFT_PARTS].some((ours) => ours.test(rest)) && !productIn(rest).maker;
}

function reasonToDecline(question: Question, context: ToolContext): DeclineReason | undefined {
  const asked = askingText(question.text);
  if (COMMERCIAL.test(asked) && !STOCK_PROGRAMME.test(asked)) return "commercial";
  if (isOtherProduct(question, asked) || isAboutAccessory(question)) return "product";
  if (isOtherBrand(question, context)) return "brand";
  const { previous, isFollowUp, text } = question;
  const inherited =
    previous && isFollowUp && productIn(text).maker === undefined ? reasonToDecline(previous, context) : undefined;
  if (inherited === "brand" || inherited === "product") return productIn(text).family ? undefined : inherited;
  return isOmitted(asked, question) || namesUnknownProduct(question) ? "silent" : undefined;
}

function confidenceOf(reason: DeclineReason, question: Question, context: ToolContext): number {
  if (reason === "silent") return OMITTED;
  if (reason !== "product" || !MOTOR.test(question.normalised)) return OUT_OF_SCOPE;
  const rest = question.normalised.replace(new RegExp(MOTOR, "g"), " ");
  return reasonToDecline({ ...question, text: rest, normalised: rest }, context) ? OUT_OF_SCOPE : ABOUT_A_MOTOR;
}

/** Declines what the catalogues do not cover before a look-alike part or the nearest note can answer it. */
export const scopeSkill: Skill = {
  name: "scope",
  claim(question: Question, context: ToolContext): Claim | undefined {
    const general = reasonToDecline(question, context);
    const ofPart = general && general !== "silent" ? undefined : beyondPart(question, askingText(question.text));
    const reason = ofPart ?? general;
    return (
      reason && {
        confidence: ofPart ? OUT_OF_SCOPE : confidenceOf(reason, question, context),
        answer: () => decline(reason, question.lang),
      }
    );
  },
};
