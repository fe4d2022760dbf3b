import { formulaCitations } from "../citations/formula-citations.ts";
import type { FormulaId } from "../citations/printed-in.ts";
import type { Localized } from "../language.ts";
import type { Choice, Quantity } from "../quantities/quantity.ts";
import type { Formula, FormulaInput, NumberInput } from "./formula.ts";
import { TERMS } from "./terms.ts";

type Words = readonly [es: string, en: string, it: string];

interface List {
  key: string;
  fields: readonly Quantity[];
}

/** A formula as it is written down: what it shares with others comes from the quantities, terms and citations. */
export interface Entry {
  id: FormulaId;
  name: Words;
  /** The result's symbol is what stands before the first equals sign. */
  equation: string;
  unit: string;
  inputs: readonly (Quantity | Choice | List)[];
  /** Where this formula's source departs from an input's usual symbol. */
  symbols?: Readonly<Record<string, string>>;
  typical?: Readonly<Record<string, NumberInput["typical"]>>;
  run: (input: never) => number;
}

function localized([es, en, it]: Words): Localized {
  return { es, en, it };
}

function term(key: string, entry: Entry): { symbol: string; label: Localized } {
  const found = TERMS[key];
  if (!found) throw new Error(`${entry.id} reads ${key}, which has no term`);
  const [symbol, ...words] = found;
  return { symbol: entry.symbols?.[key] ?? symbol, label: localized(words) };
}

function describeNumber(quantity: Quantity, entry: Entry): NumberInput {
  const typical = entry.typical?.[quantity.key];
  return { kind: "number", ...quantity, ...term(quantity.key, entry), ...(typical && { typical }) };
}

function describeInput(input: Entry["inputs"][number], entry: Entry): FormulaInput {
  if ("values" in input) return { kind: "choice", ...input, ...term(input.key, entry) };
  if (!("fields" in input)) return describeNumber(input, entry);
  const fields = input.fields.map((field) => describeNumber(field, entry));
  return { kind: "list", key: input.key, label: term(input.key, entry).label, fields };
}

export function describe(entry: Entry, family: Formula["family"]): Formula {
  const citations = formulaCitations(entry.id);
  return {
    id: entry.id,
    family,
    name: localized(entry.name),
    equation: entry.equation,
    inputs: entry.inputs.map((input) => describeInput(input, entry)),
    output: { symbol: entry.equation.slice(0, entry.equation.indexOf(" =")), unit: entry.unit },
    basis: citations.length > 0 ? "catalogue" : "mechanics",
    citations,
  };
}
