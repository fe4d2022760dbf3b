import { evaluateFormula, FORMULAS, type FormulaInput } from "@raceway/core/registry";
import { z } from "zod";
import { citationsOf } from "../calc/answering/figures.ts";
import { defineTool } from "./tool.ts";

function signature(input: FormulaInput): string {
  if (input.kind === "list") return `${input.key}: [{${input.fields.map(({ key }) => key).join(", ")}}]`;
  const name = input.default === undefined ? input.key : `${input.key}?`;
  return input.kind === "choice" ? `${name}: ${input.values.join("|")}` : name;
}

/** JSON has no infinity: an unloaded part's life is "unlimited". */
const inJson = (value: unknown): unknown => (value === Infinity ? "unlimited" : value);

export const listFormulasTool = defineTool({
  name: "list_formulas",
  description:
    "Lists the formulas that compute_formula knows, with their inputs. Names carry their units; ? marks an input with a default.",
  input: z.strictObject({ family: z.enum(["ball-screw", "crossed-roller"]) }),
  async run({ family }) {
    const formulas = FORMULAS.filter((formula) => formula.family === family);
    return {
      data: formulas.map(({ id, name, inputs }) => `${id}(${inputs.map(signature).join(", ")}): ${name.en}`),
      citations: [],
    };
  },
});

export const formulaTool = defineTool({
  name: "compute_formula",
  description:
    "Computes one catalogue formula (life, torque, critical speed, buckling, stiffness, thermal growth, equivalent load…). Use it for all arithmetic; list_formulas gives the inputs.",
  input: z.strictObject({
    formula: z.enum(FORMULAS.map(({ id }) => id)),
    inputs: z.record(z.string(), z.unknown()).describe("By input name, each in the unit that its name carries"),
    maker: z.enum(["hiwin", "neff", "thk"]).optional().describe("Whose printing of the formula to cite"),
  }),
  async run({ formula: id, inputs: given, maker }, { lang, makers }) {
    const { formula, inputs, assumed, value } = evaluateFormula(id, given);
    const { name, equation, output, basis } = formula;
    const used = Object.fromEntries(Object.entries(inputs).map(([key, input]) => [key, inJson(input)]));
    return {
      data: { name: name[lang], equation, inputs: used, assumed, result: { ...output, value: inJson(value) }, basis },
      citations: citationsOf(formula.id, maker, lang, makers),
    };
  },
});
