import type { Citation } from "../citation.ts";
import type { FormulaId } from "../citations/printed-in.ts";
import type { Localized } from "../language.ts";

export interface NumberInput {
  kind: "number";
  key: string;
  symbol: string;
  label: Localized;
  /** Empty for a pure number. */
  unit: string;
  /** Both bounds are inclusive. */
  min: number;
  max: number;
  default?: number;
  /** The span that the catalogue suggests, which is not enforced. */
  typical?: readonly [from: number, to: number];
}

export interface ChoiceInput {
  kind: "choice";
  key: string;
  symbol: string;
  label: Localized;
  values: readonly (string | number)[];
  /** What the symbol stands for under each value. */
  figures: readonly number[];
  default?: string | number;
}

export interface ListInput {
  kind: "list";
  key: string;
  label: Localized;
  fields: readonly NumberInput[];
}

export type FormulaInput = NumberInput | ChoiceInput | ListInput;

export interface Formula {
  id: FormulaId;
  family: "ball-screw" | "crossed-roller";
  name: Localized;
  /** Plain text, the same in every language, written with the inputs' symbols. */
  equation: string;
  inputs: readonly FormulaInput[];
  output: { symbol: string; unit: string };
  basis: "catalogue" | "mechanics";
  /** Empty for plain mechanics. */
  citations: readonly Citation[];
}
