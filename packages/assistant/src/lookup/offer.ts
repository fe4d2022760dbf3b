import { compose, type Statement } from "../answer/compose.ts";
import type { Draft } from "../answer/schemas.ts";
import { CONFIDENCE } from "../planner/skill.ts";

/** One way to answer a question. The wording is put together only if it wins. */
export interface Offer {
  confidence: number;
  draft(): Draft | undefined;
}

export const CERTAINTY = {
  sure: CONFIDENCE.sure,
  /** Beats every note, but not a formula that has all its inputs. */
  nearlySure: 0.87,
  /** Beats every note, but not a formula that lacks one input. */
  evident: 0.855,
  /** Only a note that matches nearly word for word wins. */
  guessed: 0.8,
  /** Only a closely matching note wins. */
  probable: 0.72,
  likely: CONFIDENCE.likely,
  /** Most notes and any formula win. */
  possible: 0.45,
  fallback: CONFIDENCE.fallback,
} as const;

export const answered = (statements: Statement[]): Draft => ({ status: "answered", ...compose(statements, "\n") });

export const notCovered = (...sentences: string[]): Draft => ({
  status: "not-covered",
  ...compose([{ text: sentences.join(" ") }]),
});

export const needsInput = (text: string): Draft => ({ status: "needs-input", ...compose([{ text }]) });

/** Whether the statements that may not be dropped fit an answer whole. */
export const fits = (statements: Statement[]): boolean =>
  statements.reduce((length, { text, optional }) => length + (optional ? 0 : text.length + 4), 0) <= 1190;
