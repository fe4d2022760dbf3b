import { type Citation, type FormulaId, formulaCitations } from "@raceway/core";
import type { Assumption, Note, WorkingStep } from "../schemas/reply.ts";
import { say } from "../wording/say.ts";
import type { Wording } from "../wording/wording.ts";
import { finiteOrNull } from "./checks.ts";

type AssumedField = keyof Wording["assumptions"];
type Inputs = Record<string, number | string | undefined>;

/** Collects what a reply says about its own figures: the defaults taken, the caveats and the working. */
export class Worksheet {
  readonly assumptions: Assumption[];
  readonly notes: Note[];
  readonly working: WorkingStep[];

  /** `source` is the edition whose printing of a formula is cited; `earlier` is what held before a part was chosen. */
  constructor(
    readonly words: Wording,
    readonly showsWorking: boolean,
    private readonly source?: string,
    earlier?: Worksheet,
  ) {
    this.assumptions = earlier?.assumptions.slice() ?? [];
    this.notes = earlier?.notes.slice() ?? [];
    this.working = earlier?.working.slice() ?? [];
  }

  forPart(source: string): Worksheet {
    return new Worksheet(this.words, this.showsWorking, source, this);
  }

  /** The given value, or else the default, which is then listed. */
  given<Value extends number | string>(field: AssumedField, value: Value | undefined, fallback: Value): Value {
    if (value === undefined) this.assume(field, fallback);
    return value ?? fallback;
  }

  assume(field: AssumedField, value: number | string): void {
    this.assumptions.push({ field, value, message: say(this.words.assumptions[field], this.words.lang, { value }) });
  }

  note(id: keyof Wording["notes"], citations: readonly Citation[] = [], value: number | string = ""): void {
    this.notes.push({
      id,
      message: say(this.words.notes[id], this.words.lang, { value }),
      citations: [...citations],
    });
  }

  cite(formula: FormulaId): readonly Citation[] {
    return formulaCitations(formula, this.source);
  }

  /** Adds a step whose result is already known. */
  show(formula: FormulaId, inputs: Inputs, result: number, gives: string = formula): number {
    if (!this.showsWorking) return result;
    const shown: WorkingStep["inputs"] = {};
    for (const key in inputs) {
      const value = inputs[key];
      if (value !== undefined) shown[key] = typeof value === "string" ? value : finiteOrNull(value);
    }
    this.working.push({
      formula,
      gives,
      inputs: shown,
      result: finiteOrNull(result),
      citations: this.cite(formula) as Citation[],
    });
    return result;
  }

  /** Runs a formula and adds it as a step. */
  run<Input extends Inputs>(
    formula: FormulaId,
    compute: (input: Input) => number,
    inputs: Input,
    gives?: string,
  ): number {
    return this.show(formula, inputs, compute(inputs), gives);
  }
}
