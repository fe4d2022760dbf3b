export { type Evaluation, evaluateFormula } from "./evaluate.ts";
export type { ChoiceInput, Formula, FormulaInput, ListInput, NumberInput } from "./formula.ts";
export { FORMULAS, findFormula } from "./formulas.ts";
